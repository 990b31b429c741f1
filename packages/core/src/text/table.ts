/** What separates a row's cells. A space does so in W3C logs, and is never sniffed. */
export type Delimiter = "," | ";" | "\t" | " ";

/** A cell, or the part of one that is on this line. */
export interface Cell {
  /** From 0. */
  readonly column: number;
  /** Offsets in the line, inside any quotes. */
  readonly start: number;
  readonly end: number;
  /** The text between the offsets has its quotes doubled. */
  readonly quoted: boolean;
}

/** One line of a table. */
export interface TableLine {
  readonly cells: readonly Cell[];
  /** The column whose quote is still open at the line's end, so that the row goes on. It is all the state there is. */
  readonly open: number | undefined;
}

const QUOTE: number = 34;
const SPACE: number = 32;
const SNIFFED: readonly Delimiter[] = ["\t", ",", ";"];

/** The place of the first quote from `from` on that is not doubled, or -1. */
function loneQuote(line: string, from: number): number {
  let at = line.indexOf('"', from);
  while (at >= 0 && line.charCodeAt(at + 1) === QUOTE) at = line.indexOf('"', at + 2);
  return at;
}

/** Some programs put spaces around a quoted cell. */
function pastPadding(line: string, from: number, delimiter: Delimiter): number {
  let at = from;
  while (delimiter !== " " && line.charCodeAt(at) === SPACE) at++;
  return at;
}

/**
 * Cuts a line, given without its line end, into cells. Pass the `open` of the line above to go on with its row.
 * A quote counts only at a cell's start. As in spreadsheets, text after the closing quote is part of the cell, which is
 * then given whole, as one that is not quoted.
 * @example
 * const first = readCells('ann,"two', ","); // cells at 0..3 and 5..8, open: 1
 * readCells('lines",7', ",", first.open); // column 1 at 0..5, column 2 at 7..8
 */
export function readCells(line: string, delimiter: Delimiter, open?: number): TableLine {
  const cells: Cell[] = [];
  for (let column = open ?? 0, start = 0; ; column++) {
    const isResumed = column === open;
    const first = pastPadding(line, start, delimiter);
    const inside = isResumed ? 0 : first + 1;
    const hasQuote = isResumed || line.charCodeAt(first) === QUOTE;
    const close = hasQuote ? loneQuote(line, inside) : start;
    if (close < 0) {
      cells.push({ column, start: inside, end: line.length, quoted: true });
      return { cells, open: column };
    }
    const next = line.indexOf(delimiter, close);
    const end = next < 0 ? line.length : next;
    const quoted = hasQuote && pastPadding(line, close + 1, delimiter) === end;
    cells.push(quoted ? { column, start: inside, end: close, quoted } : { column, start, end, quoted });
    if (next < 0) return { cells, open: undefined };
    start = next + 1;
  }
}

/** A cell's text, with its doubled quotes undone. */
export function cellText(line: string, { start, end, quoted }: Cell): string {
  const text = line.slice(start, end);
  return quoted && text.includes('""') ? text.replaceAll('""', '"') : text;
}

/** The texts of a whole row's cells. The row may hold line ends inside its quotes. */
export function rowTexts(row: string, delimiter: Delimiter): string[] {
  return readCells(row, delimiter).cells.map((cell) => cellText(row, cell));
}

/** How many cells each finished row of these lines has. Empty lines between rows are no rows. */
function rowWidths(lines: readonly string[], delimiter: Delimiter): number[] {
  const widths: number[] = [];
  let open: number | undefined;
  for (const line of lines) {
    if (line === "" && open === undefined) continue;
    const read = readCells(line, delimiter, open);
    open = read.open;
    if (open === undefined) widths.push((read.cells.at(-1) as Cell).column + 1);
  }
  return widths;
}

/**
 * The delimiter of a table whose header is the first of these lines, or nothing if none splits that line. Where several
 * do, the one under which most rows are as wide as the header wins, and then the one that gives most columns.
 * @example
 * sniffDelimiter(["name;cost, net", "tape;3"]); // ";"
 */
export function sniffDelimiter(lines: readonly string[]): Delimiter | undefined {
  const fits = SNIFFED.flatMap((delimiter) => {
    const [width = 0, ...rows] = lines[0]?.includes(delimiter) ? rowWidths(lines, delimiter) : [];
    return width < 2 ? [] : [{ delimiter, width, agreeing: rows.filter((each) => each === width).length }];
  });
  return fits.sort((a, b) => b.agreeing - a.agreeing || b.width - a.width)[0]?.delimiter;
}
