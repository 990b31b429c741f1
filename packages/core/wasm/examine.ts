import {
  AT_LINE_START,
  BYTES,
  GLIMPSE,
  glimpse,
  LENGTH,
  listFor,
  listForFour,
  MASK,
  NEXT,
  OFFSET,
  OWNER,
  trigramAt,
} from "./keywords";
import { BY_BYTE, FOLDED, INPUT } from "./memory";
import { reportPlace } from "./places";
import { report } from "./results";

/** The digit 0, the letter A, how many letters and digits there are, and the bit of lower case. */
const FOLDING: usize = memory.data<u8>([48, 65, 26, 10, 32]);

/** Compares the text at a candidate's place with the keywords that could be there. */
export function examine(at: i32): void {
  reportPlace(at);
  const text = glimpse(at);
  const single = load<i32>(i32(load<u8>(load<u8>(at), FOLDED)) << 2, BY_BYTE);
  if (single !== 0) tryProbes(single, at, text);
  if ((at & 1) !== 0) return;
  tryProbes(load<i32>(listForFour(text, 0)), at, text);
  tryProbes(load<i32>(listForFour(text, 1)), at, text);
  tryProbes(load<i32>(listFor(trigramAt(at), 0)), at, text);
  tryProbes(load<i32>(listFor(trigramAt(at + 1), 1)), at, text);
  // These come last, since a line takes no more hits once the next has one.
  if (isLineEnd(at)) examineLineStart(at + 1);
  if (isLineEnd(at + 1)) examineLineStart(at + 2);
}

export function examineLineStart(at: i32): void {
  tryProbes(load<i32>(AT_LINE_START), at, glimpse(at));
}

function isLineEnd(at: i32): bool {
  return load<u8>(at) === 10 || load<u8>(at) === 13;
}

function tryProbes(first: i32, at: i32, text: u64): void {
  for (let probe = first; probe !== 0; probe = load<i32>(probe, NEXT)) {
    if ((text & load<u64>(probe, MASK)) === load<u64>(probe, GLIMPSE)) compare(probe, at);
  }
}

function compare(probe: i32, at: i32): void {
  const start = at - load<i32>(probe, OFFSET);
  const word = load<i32>(probe, BYTES);
  const length = load<i32>(probe, LENGTH);
  for (let done = 0; ; done += 16) {
    const same = sameStart(start + done, word + done);
    if (done + same >= length) report(start - INPUT, load<i32>(probe, OWNER));
    if (done + same >= length || same < 16) break;
  }
}

/** How many of the first 16 bytes of a keyword the text has. */
function sameStart(text: i32, word: i32): i32 {
  const bytes = v128.load(text);
  const wanted = v128.load(word);
  const zero = v128.load8_splat(FOLDING);
  const capital = i8x16.lt_u(i8x16.sub(bytes, v128.load8_splat(FOLDING, 1)), v128.load8_splat(FOLDING, 2));
  const digit = i8x16.lt_u(i8x16.sub(bytes, zero), v128.load8_splat(FOLDING, 3));
  const lower = v128.or(bytes, v128.and(capital, v128.load8_splat(FOLDING, 4)));
  return ctz(~i8x16.bitmask(v128.or(i8x16.eq(lower, wanted), v128.and(digit, i8x16.eq(wanted, zero)))));
}
