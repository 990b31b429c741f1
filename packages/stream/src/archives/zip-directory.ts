import { toLatin1 } from "../chunks/bytes.ts";
import type { Central, Local } from "./zip-records.ts";

/** A member that was met, its directory record, and how it was written if it was. */
export interface Seen {
  readonly name: Uint8Array;
  /** Where its local header stood. */
  readonly position: number;
  central?: Central;
  packed?: { readonly local: Local; readonly offset: number; readonly renamed: boolean };
}

/**
 * Pairs the members, which are read first, with the directory's records. A program that deletes or replaces a member may
 * only write a new directory, so a name is not enough: a record belongs to the member at its offset.
 */
export class ZipDirectory {
  readonly seen: Seen[] = [];
  /** Where the archive starts that the last directory describes. It is not 0 where zip files were joined. */
  #base = 0;
  #records: Central[] = [];
  #start = 0;

  addRecord(central: Central, position: number): void {
    if (this.#records.length === 0) this.#start = position;
    this.#records.push(central);
  }

  /** Ends a directory that says it starts at `statedStart`. False if a record has no member. */
  close(statedStart: number = this.#start - this.#base): boolean {
    const records = this.#records.splice(0);
    if (records.length > 0) this.#base = this.#start - statedStart;
    const members = this.seen.filter(({ position }) => position >= this.#base);
    for (const member of members) member.central = undefined;
    const byPosition = new Map(members.map((member) => [member.position - this.#base, member]));
    let byName: Map<string, Seen> | undefined;
    let complete = true;
    for (const central of records) {
      let member = byPosition.get(central.offset);
      if (member === undefined) {
        // Some writers get the offsets wrong.
        byName ??= new Map(members.map((each) => [toLatin1(each.name), each]));
        member = byName.get(toLatin1(central.name));
      }
      if (member) member.central = central;
      else complete = false;
    }
    return complete;
  }

  get isOpen(): boolean {
    return this.#records.length > 0;
  }
}
