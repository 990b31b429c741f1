import type { Member } from "../archives/container.ts";
import { DamageError } from "../chunks/damage.ts";
import { type Opened, open } from "./open.ts";
import { type Place, placeOf } from "./place.ts";

/**
 * Reads an archive a second time, for the content of members that have been passed. It goes on from where it was, and
 * starts again only for an earlier member.
 */
export class SecondLook {
  readonly #archive: Place;
  #opened: Opened[] = [];
  #members: AsyncIterator<Member> | undefined;
  #passed = 0;

  constructor(archive: Place) {
    this.#archive = archive;
  }

  async *contentOf(index: number): AsyncGenerator<Uint8Array> {
    if (this.#members === undefined || index < this.#passed) await this.#start();
    const member = await advance(this.#members, index + 1 - this.#passed);
    this.#passed = index + 1;
    yield* member.content ?? [];
  }

  async close(): Promise<void> {
    for (const opened of this.#opened.splice(0).reverse()) await opened.close();
  }

  async #start(): Promise<void> {
    await this.close();
    const { input, options, route } = this.#archive;
    const quiet = placeOf(input, { platform: options.platform, onProblem(): void {} }, false);
    const enter = async (bytes: AsyncIterable<Uint8Array> | undefined): Promise<void> => {
      const opened = bytes && (await open(bytes, quiet));
      if (opened) this.#opened.push(opened);
      this.#members = opened?.archive?.members[Symbol.asyncIterator]();
    };
    await enter(input.bytes({ isPlain: () => false, again: true }));
    for (const index of route) await enter((await advance(this.#members, index + 1)).content);
    this.#passed = 0;
  }
}

async function advance(members: AsyncIterator<Member> | undefined, steps: number): Promise<Member> {
  for (let left = steps; members !== undefined; ) {
    const { done, value } = await members.next();
    if (done) break;
    if (--left === 0) return value;
  }
  throw new DamageError("the archive changed while it was read");
}
