import { createBlockSplitter, createByteCleaner, type ParseBlock } from "@logrinse/core/engine";
import { createDecoder } from "@logrinse/stream/internal/bytes";
import type { Piece } from "./piece.ts";
import type { Reading } from "./reading.ts";
import { Tail } from "./tail.ts";

/** Turns one life of a file, from its start to its truncation or its end, into pieces. */
interface Life {
  push(bytes: Uint8Array): Piece[];
  release(): Piece[];
  flush(): Piece[];
  end(): Piece[];
}

function startLife(file: string, reading: Reading): Life {
  const parse = { ...reading.parse, file };
  const decoder = createDecoder(reading.read.encoding);
  const cleaner = reading.clean && createByteCleaner(reading.clean);
  const splitter = createBlockSplitter(parse, reading.blockBytes);
  const pieces = (blocks: ParseBlock[]): Piece[] => blocks.map((block) => ({ block, parse }));
  const take = (text: Uint8Array): ParseBlock[] =>
    cleaner ? cleaner.push(text).flatMap(({ output }) => splitter.push(output)) : splitter.push(text);
  return {
    push: (bytes) => pieces(decoder.push(bytes).flatMap(take)),
    release: () => pieces(splitter.release()),
    flush: () => pieces(splitter.flush()),
    end: () =>
      pieces([
        ...decoder.end().flatMap(take),
        ...(cleaner?.end() ?? []).flatMap(({ output }) => splitter.push(output)),
        ...splitter.end(),
      ]),
  };
}

/** Follows one file under whatever name it takes. */
export class Follower {
  readonly name: string;
  readonly tail: Tail;
  /** When it last had something new. */
  lastRead: number = performance.now();
  readonly #reading: Reading;
  #life: Life | undefined;
  #holding: boolean = false;

  constructor(name: string, path: string, reading: Reading) {
    this.name = name;
    this.tail = new Tail(path);
    this.#reading = reading;
  }

  /** What has been written since the last call. The last record waits for one quiet call, since a trace may follow. */
  async *poll(hold: boolean = true): AsyncIterable<Piece> {
    const mayHold = hold && this.#life !== undefined;
    let fresh = false;
    // No further than the present end, so that a busy file leaves the others their turn.
    for (let left = this.tail.unread; left > 0 || !fresh; ) {
      const bytes = this.tail.read();
      if (bytes === "truncated") {
        this.#reading.messages.note(`${this.name}: truncated; reading it from the start`);
        yield* this.end();
        yield* this.poll();
        return;
      }
      if (bytes.length === 0) break;
      left -= bytes.length;
      fresh = true;
      this.#life ??= startLife(this.name, this.#reading);
      yield* this.#life.push(bytes);
      // Reads are synchronous, and Ctrl-C needs a turn of the event loop.
      await new Promise(setImmediate);
    }
    if (fresh) this.lastRead = performance.now();
    if (this.#life && (fresh || this.#holding)) yield* fresh && mayHold ? this.#life.release() : this.#life.flush();
    this.#holding = fresh;
  }

  /** Gives up all that is held, an unfinished line included. */
  end(): Piece[] {
    const pieces = this.#life?.end() ?? [];
    this.#life = undefined;
    return pieces;
  }
}
