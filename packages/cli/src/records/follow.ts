import { closeSync, readSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { startsAsPlainText } from "@logrinse/stream/internal/flow";
import { findSources, type Source } from "../inputs/index.ts";
import { sourcesThatAre } from "../outputs/own-input.ts";
import { openSync, statSync } from "../paths/fs.ts";
import { causeOf } from "../terminal/causes.ts";
import { Follower } from "./follower.ts";
import type { PieceOrPause, Reading } from "./reading.ts";
import { identityOf } from "./tail.ts";

const HEAD_BYTES: number = 64 * 1024;
const POLL_MS: number = 100;
const POLLS_PER_SCAN: number = 10;
/** A program may write to its renamed log for a while, until it is told to reopen it. */
const LINGER_MS: number = 60_000;

/** Compressed files, archives and binary files do not grow by lines. */
function isPlainText(path: string): boolean {
  const head = Buffer.alloc(HEAD_BYTES);
  const fd = openSync(path, "r");
  try {
    return startsAsPlainText(head.subarray(0, readSync(fd, head)));
  } finally {
    closeSync(fd);
  }
}

/** `app.log.1` and `app.log-20250304` hold only lines that have been in `app.log`. */
function isRotationOf(names: { has(name: string): boolean }, name: string): boolean {
  return [...name.matchAll(/[-_.](?=\d|old$|bak$)/g)].some(({ index }) => names.has(name.slice(0, index)));
}

/** The files that are followed, by name and by identity, so that none is read twice. */
export class Watch {
  readonly #reading: Reading;
  readonly #paths: Map<string, string> = new Map();
  readonly #followers: Map<string, Follower> = new Map();
  readonly #passedOver: Set<string> = new Set();
  readonly #failing: Set<string> = new Set();

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** Opens all that can grow at once, since any may be renamed while another is read. Gives each one's follower. */
  open(sources: readonly Source[]): (Follower | undefined)[] {
    const names = new Set(sources.map(({ name }) => name));
    return sources.map(({ name, path }) => {
      try {
        if (path !== undefined && isPlainText(path)) {
          const follower = this.#follow(name, path);
          if (!isRotationOf(names, name)) this.#paths.set(name, path);
          return follower;
        }
      } catch {
        // Reading it once, as any other input is read, reports the cause.
      }
      this.#passedOver.add(name);
      return undefined;
    });
  }

  /** What is written from now on, for ever. New files in the folders are taken up too. */
  async *steps(operands: readonly string[]): AsyncIterable<PieceOrPause> {
    for (let poll = 1; ; poll++) {
      await sleep(POLL_MS);
      if (poll % POLLS_PER_SCAN === 0) await this.#scan(operands);
      const named = new Set([...this.#paths].map(([name, path]) => this.#reopen(name, path)));
      // Oldest first, so that a renamed file's last lines come before its successor's.
      for (const [identity, follower] of this.#followers) {
        yield* follower.poll(named.has(identity));
        if (named.has(identity) || performance.now() - follower.lastRead < LINGER_MS) continue;
        yield* follower.end();
        follower.tail.close();
        this.#followers.delete(identity);
      }
      yield undefined;
    }
  }

  #follow(name: string, path: string): Follower {
    const follower = new Follower(name, path, this.#reading);
    const known = this.#followers.get(follower.tail.identity);
    if (known) follower.tail.close();
    else this.#followers.set(follower.tail.identity, follower);
    return known ?? follower;
  }

  /** Follows the file that has the name now, and gives its identity. */
  #reopen(name: string, path: string): string | undefined {
    try {
      const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
      if (!stats?.isFile()) return undefined;
      const follower = this.#followers.get(identityOf(stats)) ?? this.#follow(name, path);
      // Its time to linger starts when it loses the name.
      follower.lastRead = performance.now();
      this.#failing.delete(name);
      return follower.tail.identity;
    } catch (error) {
      if (!this.#failing.has(name)) this.#reading.messages.warn(`${name}: ${causeOf(error)}; still trying`);
      this.#failing.add(name);
      return undefined;
    }
  }

  async #scan(operands: readonly string[]): Promise<void> {
    const { sources } = await findSources([...operands], this.#reading.read);
    const names = new Set([...this.#paths.keys(), ...sources.map(({ name }) => name)]);
    for (const source of sources) {
      const { name, path, size } = source;
      if (this.#paths.has(name) || this.#passedOver.has(name) || !path || !size || isRotationOf(names, name)) continue;
      try {
        if (isPlainText(path) && sourcesThatAre(1, [source]).length === 0) this.#paths.set(name, path);
        else this.#passedOver.add(name);
      } catch (error) {
        this.#reading.messages.warn(`${name}: ${causeOf(error)}`);
        this.#passedOver.add(name);
      }
    }
  }
}
