import { gzipSync } from "node:zlib";

/** Input that is not one log. */
export interface StoredCase {
  readonly name: string;
  readonly bytes: Buffer;
  /** Only a system's program can write it again, so an adapter may refuse to clean it. */
  readonly needsProgram?: boolean;
}

const fromBase64 = (text: string): Buffer => Buffer.from(text, "base64");
const raw = (text: string): Buffer => Buffer.from(text, "latin1");

/** What every archive holds, in a.log and b.log. */
export const ARCHIVED_MESSAGES: readonly string[] = ["one password=Tulip-9x", "two"];

/** As zip, GNU tar and the compressors wrote them. */
export const ARCHIVES: readonly StoredCase[] = [
  {
    name: "a zip",
    bytes: fromBase64(
      "UEsDBAoAAAAAAAAAZFpsz1liHQAAAB0AAAAFAAAAYS5sb2dbSU5GT10gb25lIHBhc3N3b3JkPVR1bGlwLTl4ClBLAwQKAAAAAAAA" +
        "AGRaI3iMZwsAAAALAAAABQAAAGIubG9nW1dBUk5dIHR3bwpQSwECHgMKAAAAAAAAAGRabM9ZYh0AAAAdAAAABQAAAAAAAAABAAAA" +
        "pIEAAAAAYS5sb2dQSwECHgMKAAAAAAAAAGRaI3iMZwsAAAALAAAABQAAAAAAAAABAAAApIFAAAAAYi5sb2dQSwUGAAAAAAIAAgBm" +
        "AAAAbgAAAAAA",
    ),
  },
  {
    name: "a tar in gzip",
    bytes: fromBase64(
      "H4sIAAAAAAACA+3TvQrCMBiF4W/2KnIDSmJjxMHBRXCpIIKDdIgoIpSmNC318i0ddbb48z7LgbO/fpKHq7yX7jhr++08r9bJTIyd" +
        "O2Otmfa/c86K0jKAJta+Ukr+1HGTrreZCsVFlT7GNlTn5b7Jb+V4cR8Jft3pE/o3yWv/hv4H6f+w2qWZqttA7QAAAAAAAAAAAAAA" +
        "AN/oAQ6k/SwAKAAA",
    ),
  },
  {
    name: "a tar in zstd",
    bytes: fromBase64(
      "KLUv/WQAJ00EAGKFFBtgTXVEexk+A6gevj47tlMVATk1JB4oBoFARQsdXya0ODT06GOpFABssiDDAGkdnVMsI5TOpECghCOzqefg" +
        "0ywzC3RXmbBqBuf/v8v/byS9AioSAJlfswfgwQMUgAfC4wv1yIB6gYeBATLFA6DatH1DOTdHAbAMMqAZM8ZQrQI4Vi6zEygCnZ2X" +
        "gQ==",
    ),
  },
  {
    name: "a tar in xz",
    bytes: fromBase64(
      "/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj4Cf/AJFdADCLiYczwgZ3cKxc1TwjiNjZWQ9heRtLf8q4iky4T4cXO5LCOjLMkZLjaLqw" +
        "Hs5AFGTg5lO85ee6Ir0fZ6nMsJuZcyp1eTcK2H83VNelwP/4oRjKNL0qFgXZV9cYQtNTTI/IMzN4tSYcPCpgUxJtBfBzq/ffJ+cW" +
        "RFvlQ1taNFDZbSmvIFbY1dWINLyBjATiVAAAAAAAtwYIyfOGiH8AAa0BgFAAANZnUtqxxGf7AgAAAAAEWVo=",
    ),
    needsProgram: true,
  },
  {
    name: "a tar in bzip2",
    bytes: fromBase64(
      "QlpoOTFBWSZTWYeBVOwAAJh/gcoQCABAA3+iISGUinal3sBAAAQIIACSCVCaBNAaGhoYnlNGR6ntUEkSR6TI0DIAAeoZAfuhQPON" +
        "FgAa8khFWFicIlWNy+IQwvniFJaOcpNbKUSgRpGAOxgAc15TQ5MZ1CEwMQCtlouYWTkx09Yu0u8ve+XUIY0yD4FqXQwIRzJEaYMi" +
        "xxKucRTYobGpWKUH8XckU4UJCHgVTsA=",
    ),
    needsProgram: true,
  },
];

export const BINARY_FILES: readonly StoredCase[] = [
  { name: "an image", bytes: raw("\x89PNG\r\n\x1a\n\0\0\0\rIHDR password=Tulip-9x\n") },
  { name: "a file of zeros", bytes: Buffer.alloc(600) },
  { name: "a table of records", bytes: raw("\x31\xa1\xd3\x6apts/0".padEnd(292, "\0").repeat(2)) },
  { name: "gzip after some text", bytes: Buffer.concat([raw("[INFO] up\n".repeat(9)), gzipSync("password=Tulip-9x")]) },
  { name: "a program in gzip", bytes: gzipSync(raw("\x7fELF\x02\x01\x01\0 password=Tulip-9x\n")) },
];
