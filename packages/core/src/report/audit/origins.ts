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

  function splitsBefore(line: number): number {
    const at = splits.findIndex((split: number): boolean => split >= line);
    return at < 0 ? splits.length : at;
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
    },
  };
}
