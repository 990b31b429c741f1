import { concatBytes } from "@logrinse/core/internal/text";
import { fromLatin1, toLatin1 } from "../chunks/bytes.ts";
import type { Label } from "./container.ts";

/** The records of a pax header. Values stay bytes, since attributes may be binary. */
export type Pax = Map<string, Uint8Array>;

const SPACE = 0x20;
const EQUALS = 0x3d;
/** Records that stand in for a header's own fields, and so hold no free text. */
const STRUCTURAL =
  /^(?:(?:link)?path|size|[acm]time|[ug](?:id|name)|(?:hdr)?charset|GNU\.sparse\..*|SCHILY\.(?:dev(?:m..or)?|ino|nlink)|LIBARCHIVE\.creationtime)$/;
/** BSD tar writes each attribute a second time, in Base64 with no padding. */
const IN_BASE64 = "LIBARCHIVE.xattr.";

export function readPax(body: Uint8Array): Pax {
  const records: Pax = new Map();
  for (let rest = body; ; ) {
    const space = rest.indexOf(SPACE);
    const equals = rest.indexOf(EQUALS);
    const length = Number(toLatin1(rest.subarray(0, Math.max(space, 0))));
    if (!(space < equals && equals < length && length <= rest.length)) return records;
    records.set(toLatin1(rest.subarray(space + 1, equals)), rest.subarray(equals + 1, length - 1));
    rest = rest.subarray(length);
  }
}

export function writePax(records: Pax): Uint8Array {
  return concatBytes(
    [...records].flatMap(([key, value]) => {
      const bare = key.length + value.length + 3;
      // The length counts its own digits.
      const length = bare + String(bare + String(bare).length).length;
      return [fromLatin1(`${length} ${key}=`), value, fromLatin1("\n")];
    }),
  );
}

/** A label for each record of free text. It reads `key=value`, since an attribute's name may say that it is a secret. */
export function paxLabels(records: Pax): Label[] {
  return [...records].filter(([key]) => !STRUCTURAL.test(key)).map(([key, value]) => labelOf(records, key, value));
}

function labelOf(records: Pax, key: string, stored: Uint8Array): Label {
  const decoded = key.startsWith(IN_BASE64) ? fromBase64(stored) : undefined;
  return {
    what: key.includes(".xattr.") ? "extended attribute" : "pax record",
    text: concatBytes([fromLatin1(`${key}=`), decoded ?? stored]),
    replace(changed: Uint8Array): void {
      const equals = changed.indexOf(EQUALS);
      const newKey = toLatin1(changed.subarray(0, Math.max(equals, 0)));
      const value = changed.subarray(equals + 1);
      if (newKey !== key) records.delete(key);
      if (newKey) records.set(newKey, decoded ? fromLatin1(btoa(toLatin1(value)).replace(/=+$/, "")) : value);
    },
  };
}

function fromBase64(text: Uint8Array): Uint8Array | undefined {
  try {
    return fromLatin1(atob(toLatin1(text)));
  } catch {
    return undefined;
  }
}
