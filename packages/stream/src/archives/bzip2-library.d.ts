declare module "unbzip2-stream/lib/bzip2.js" {
  /** Gives that many bits; `null` moves to the next byte's start. */
  export type Bits = (count: number | null) => number;

  const bzip2: {
    /** The block size, in units of 100,000 bytes. */
    header(bits: Bits): number;
    /** Reads one block and returns the running checksum, or null at the stream's end. */
    decompress(bits: Bits, put: (byte: number) => void, work: Int32Array, size: number, crc: number): number | null;
  };
  export default bzip2;
}
