import { concatBytes } from "@logrinse/core/internal/text";
import { CR, LF, NUL } from "../chunks/bytes.ts";
import { binaryKind, isStoredBrotli, looksLikeText } from "./binary.ts";
import { TextCensus } from "./census.ts";
import { createEncodingDecoder, type EncodingDecoder } from "./decoder.ts";
import { createEmbeddedSearch } from "./embedded.ts";

/** Enough for every signature that starts a binary file. */
const HEAD_BYTES = 512;
const LIVE_SAMPLE = 4096;

/** Decodes one file's bytes, and checks all the while that they are text. Once they are not, it gives nothing more. */
export class TextReader {
  readonly decoder: EncodingDecoder;
  /** What the file is instead, to follow "it is". */
  refusal: string | undefined;
  readonly #checks: boolean;
  readonly #census = new TextCensus();
  readonly #findEmbedded = createEmbeddedSearch();
  #head: Uint8Array = new Uint8Array(0);
  #lastByte: number | undefined;

  /** Bytes that were made from strings are text whatever they hold, and need no checks. */
  constructor(encoding: string | undefined, checks = true) {
    this.decoder = createEncodingDecoder(encoding);
    this.#checks = checks;
  }

  push(bytes: Uint8Array): Uint8Array[] {
    if (!this.#checks) return this.decoder.push(bytes);
    if (this.#head.length < HEAD_BYTES) {
      this.#head = concatBytes([this.#head, bytes.subarray(0, HEAD_BYTES)]);
      this.refusal ??= binaryKind(this.#head);
    }
    this.#lastByte = bytes.at(-1) ?? this.#lastByte;
    this.refusal ??= this.#findEmbedded(bytes);
    return this.refusal ? [] : this.#counted(this.decoder.push(bytes));
  }

  /** Gives what the decoder holds back. */
  flush(): Uint8Array[] {
    return this.#counted(this.decoder.end());
  }

  /** Judges by what has come so far. */
  judge(): void {
    if (this.#checks) this.refusal ??= this.#census.verdict(false);
  }

  end(): Uint8Array[] {
    const rest = this.flush();
    if (!this.#checks) return rest;
    this.refusal ??= isStoredBrotli(this.#head, this.#lastByte) ? "Brotli data" : this.#census.verdict(true);
    return this.refusal ? [] : rest;
  }

  #counted(parts: Uint8Array[]): Uint8Array[] {
    if (!this.#checks) return parts;
    const wide = this.decoder.encoding().startsWith("utf-16");
    for (const part of parts) this.refusal ??= this.#census.push(part, wide);
    return this.refusal ? [] : parts;
  }
}

/** True for a start that is whole lines of text, so that a live input need not be waited for. */
export function isLiveText(bytes: Uint8Array): boolean {
  const last = bytes.at(-1) === NUL ? bytes.at(-2) : bytes.at(-1);
  const hasLine = bytes.includes(LF) || bytes.includes(CR);
  if (!hasLine || (last !== LF && bytes.includes(NUL)) || binaryKind(bytes) !== undefined) return false;
  const decoder = createEncodingDecoder();
  return looksLikeText(concatBytes([...decoder.push(bytes.subarray(0, LIVE_SAMPLE)), ...decoder.end()]));
}
