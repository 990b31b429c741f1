import { BYTES, LENGTH, listFor, NEXT, OFFSET, OWNER, trigramAt } from "./keywords";
import { BY_BYTE, FOLDED, INPUT } from "./memory";
import { report } from "./results";

/** Compares the text at a candidate's place with the keywords that could be there. */
export function examine(at: i32): void {
  const single = load<i32>(i32(load<u8>(load<u8>(at), FOLDED)) << 2, BY_BYTE);
  if (single !== 0) tryProbes(single, at);
  if ((at & 1) !== 0) return;
  tryProbes(load<i32>(listFor(trigramAt(at), 0)), at);
  tryProbes(load<i32>(listFor(trigramAt(at + 1), 1)), at);
}

function tryProbes(first: i32, at: i32): void {
  for (let probe = first; probe !== 0; probe = load<i32>(probe, NEXT)) {
    const start = at - load<i32>(probe, OFFSET);
    const word = load<i32>(probe, BYTES);
    let left = load<i32>(probe, LENGTH) - 1;
    for (; left >= 0; left--) {
      const byte = load<u8>(start + left);
      const wanted = load<u8>(word + left);
      if (load<u8>(byte, FOLDED) !== wanted && byte !== wanted) break;
    }
    if (left < 0) report(start - INPUT, load<i32>(probe, OWNER));
  }
}
