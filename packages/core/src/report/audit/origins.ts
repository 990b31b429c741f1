/** Maps lines of the cleaned text, which has one more for each split, back to the input's. */
export interface Origins {
  /** Notes that a split ended this cleaned line. */
  splitAfter(line: number): void;
  inputLine(line: number): number;
  /** Says that no earlier line will be asked for. */
  forgetBefore(line: number): void;
}

export function createOrigins(): Origins {
  let splits: number[] = [];
  let forgotten = 0;
  let near = 0;

  function splitsBefore(line: number): number {
    // Lines are mostly asked for in order, so the answer is near the last one.
    while (near > 0 && (splits[near - 1] as number) >= line) near--;
    while (near < splits.length && (splits[near] as number) < line) near++;
    return near;
  }

  return {
    splitAfter(line: number): void {
      splits.push(line);
    },
    inputLine: (line: number): number => line - forgotten - splitsBefore(line),
    forgetBefore(line: number): void {
      const count = splitsBefore(line);
      forgotten += count;
      splits = splits.slice(count);
      near = 0;
    },
  };
}
