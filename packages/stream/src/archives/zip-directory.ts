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

  /** Ends a directory at `end`, which says that it starts at `statedStart`. False if a record has no member. */
  close(end: number, statedStart?: number): boolean {
    const records = this.#records.splice(0);
    if (statedStart !== undefined) this.#base = (records.length > 0 ? this.#start : end) - statedStart;
    const members = this.seen.filter(({ position }) => position >= this.#base);
    for (const member of members) member.central = undefined;
    const byOffset = new Map(members.map((member) => [member.position - this.#base, member]));
    const unpaired = records.filter((central) => {
      const member = byOffset.get(central.offset);
      if (member) member.central = central;
      return member === undefined;
    });
    // Some writers get the offsets wrong, as a Mac's does past 4 GiB.
    const byName = new Map<string, Seen[]>();
    for (const member of unpaired.length > 0 ? this.seen.filter(({ central }) => !central) : []) {
      const name = toLatin1(member.name);
      if (!byName.get(name)?.push(member)) byName.set(name, [member]);
    }
    let complete = true;
    for (const central of unpaired.reverse()) {
      const member = byName.get(toLatin1(central.name))?.pop();
      if (member) member.central = central;
      else complete = false;
    }
    return complete;
  }

  get isOpen(): boolean {
    return this.#records.length > 0;
  }
}
