import { shapeOf } from "../templates/shape.ts";
import { detach } from "../text/detach.ts";

const SLOT_BITS: number = 15;
const LONGEST: number = 256;
const DIGIT: RegExp = /\d/;

let checks: Int32Array | undefined;
let shapes: (string | undefined)[] = [];

/**
 * The same as `shapeOf`, and faster on a log. Messages that differ only in their digits have one shape, unless it
 * keeps a digit, so a message is looked up by a 64-bit hash that takes all digits for one.
 */
export function knownShapeOf(message: string): string {
  if (message.length > LONGEST) return shapeOf(message);
  let low = message.length;
  let high = 0;
  for (let at = 0; at < message.length; at++) {
    const code = message.charCodeAt(at);
    const folded = code - 48 < 10 && code >= 48 ? 48 : code;
    low = Math.imul(low ^ folded, 0x01000193);
    high = Math.imul((high ^ (high >>> 15)) + folded, 0x2c1b3c6d);
  }
  if (checks === undefined) {
    checks = new Int32Array(2 << SLOT_BITS);
    shapes = new Array(1 << SLOT_BITS);
  }
  const slot = high >>> (32 - SLOT_BITS);
  const seenBefore = checks[2 * slot] === low && checks[2 * slot + 1] === high;
  const known = seenBefore ? shapes[slot] : undefined;
  if (known !== undefined) return known;
  const shape = shapeOf(message);
  checks[2 * slot] = low;
  checks[2 * slot + 1] = high;
  // A shape is kept only when it comes again, so a log of ever new messages leaves no garbage behind.
  shapes[slot] = seenBefore && !DIGIT.test(shape) ? detach(shape) : undefined;
  return shape;
}
