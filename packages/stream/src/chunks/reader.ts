import { concatBytes } from "@logrinse/core/internal/text";
import { endOfNuls } from "./bytes.ts";
import { DAMAGE, DamageError } from "./damage.ts";

/**
 * Reads chunks with look-ahead. If the source fails, the bytes before the failure are read first, and from then on
 * every read throws the same error.
 * @example
 * const reader = new ByteReader(createReadStream("app.log.gz"));
 * if (isGzip(await reader.peek(3))) for await (const bytes of gunzip(reader, zlibDeflate)) use(bytes);
 */
export class ByteReader implements AsyncIterable<Uint8Array> {
  /** How many bytes have been read. */
  position = 0;
  readonly #source: AsyncIterator<Uint8Array>;
  #waiting: Uint8Array[] = [];
  #ended = false;
  #failure: { error: unknown } | undefined;

  constructor(source: AsyncIterable<Uint8Array>) {
    this.#source = source[Symbol.asyncIterator]();
  }

  /** The coming bytes, at least `size` unless the input ends first or `enough` accepts fewer. They stay unread. */
  async peek(size: number, enough?: (head: Uint8Array) => boolean): Promise<Uint8Array> {
    let length = this.#waiting.reduce((sum: number, part: Uint8Array): number => sum + part.length, 0);
    while (length < size && !(length > 0 && enough?.(this.#head(size)))) {
      const added = await this.#fill();
      if (added === 0) break;
      length += added;
    }
    return this.#head(size);
  }

  /** The next bytes, at most `limit`; undefined at the end. */
  async next(limit: number = Number.POSITIVE_INFINITY): Promise<Uint8Array | undefined> {
    if (this.#waiting.length === 0) await this.#fill();
    const chunk = this.#waiting.shift();
    if (chunk === undefined) {
      if (this.#failure) throw this.#failure.error;
      return undefined;
    }
    this.position += chunk.length;
    if (chunk.length <= limit) return chunk;
    this.unread(chunk.subarray(limit));
    return chunk.subarray(0, limit);
  }

  /** The next `size` bytes, or fewer at the end. */
  async read(size: number): Promise<Uint8Array> {
    const parts: Uint8Array[] = [];
    for (let left = size; left > 0; ) {
      const part = await this.next(left);
      if (part === undefined) break;
      parts.push(part);
      left -= part.length;
    }
    return parts.length === 1 ? (parts[0] as Uint8Array) : concatBytes(parts);
  }

  /** The next `size` bytes. If there are fewer, it throws `cut`, by default a `DamageError`. */
  async readExactly(size: number, cut?: Error): Promise<Uint8Array> {
    const bytes = await this.read(size);
    if (bytes.length < size) throw cut ?? new DamageError(DAMAGE.cut);
    return bytes;
  }

  /** Puts back bytes that were just read. */
  unread(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#waiting.unshift(bytes);
    this.position -= bytes.length;
  }

  /** Reads past NUL bytes, and says how many there were. */
  async skipNuls(): Promise<number> {
    const start = this.position;
    while ((await this.peek(1))[0] === 0) {
      const chunk = (await this.next()) as Uint8Array;
      this.unread(chunk.subarray(endOfNuls(chunk, 0)));
    }
    return this.position - start;
  }

  /** Lets the source go. Leaving a loop over the reader does not. */
  async close(): Promise<void> {
    this.#ended = true;
    await this.#source.return?.();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    for (let chunk = await this.next(); chunk !== undefined; chunk = await this.next()) yield chunk;
  }

  #head(size: number): Uint8Array {
    let count = 0;
    for (let length = 0; length < size && count < this.#waiting.length; count++) {
      length += (this.#waiting[count] as Uint8Array).length;
    }
    if (count > 1) this.#waiting.unshift(concatBytes(this.#waiting.splice(0, count)));
    return this.#waiting[0] ?? new Uint8Array(0);
  }

  async #fill(): Promise<number> {
    try {
      while (!this.#ended) {
        const { done, value } = await this.#source.next();
        if (done) break;
        if (value.length === 0) continue;
        this.#waiting.push(value);
        return value.length;
      }
    } catch (error) {
      this.#failure = { error };
    }
    this.#ended = true;
    return 0;
  }
}
