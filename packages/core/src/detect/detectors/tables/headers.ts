import type { Name, Names } from "../../names/names.ts";
import { matchAt, skipSpaces, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import { proposeSingle } from "../key-value/assigned.ts";
import { type Row, readRow, type Separator } from "./rows.ts";
import type { Table } from "./tables.ts";

const raw = String.raw;
/** A few words, perhaps with a unit or a header's name in brackets: `Last login`, `size (kB)`, `cs(Cookie)`. */
const HEADING =
  /^\ufeff?(?:[\p{L}_#@][\p{L}\d_./-]{0,79}(?: [\p{L}\d#][\p{L}\d_./-]{0,30}){0,4})? ?(?:\([\w -]{1,30}\))?\??$/u;
/** What shows that a cell is a value, and its row no header. */
const VALUE = /^[A-Za-z]{1,40}\d{2,12}$|^(?:null|true|false|yes|no|REDACTED-.*)$/i;
const OWNER = /user|name|login|mail|id$|host|role|site|url/i;
/** A signed request lists the headers that it covers on a line of their own: `host;x-amz-date;x-amz-security-token`. */
const SIGNED_HEADERS = /^(?:[a-z\d-]{1,60};){0,20}host;(?:[a-z\d-]{1,60};){0,20}x-[a-z]{2,8}-/;
const LOG_HEAD = /\d\d:\d\d:\d\d/;
/** Headers that name the columns apart from the rows: W3C's, Zeek's and that of PostgreSQL's dumps. */
const DECLARED = sticky(raw`#Fields: (.+)$|#fields\t(.+)$|COPY \S{1,200} \((.+)\) FROM stdin;$`);

/** A line is cut into cells once, however many names it has. */
const examined: WeakMap<View, Row | "header"> = new WeakMap();

/** A name in a table's cell: its value is in the cells below if the row is a header, or else in the next cell. */
export function inTable(view: View, name: Name, names: Names): number {
  const { text } = view;
  const declared = "#C".includes(text.charAt(0)) ? matchAt(DECLARED, text, 0) : null;
  if (declared) {
    const headings = ((declared[1] ?? declared[2] ?? declared[3]) as string).trim().split(/,? |\t/);
    followTable(view, names, headings, { separator: declared[1] === undefined ? "\t" : " ", isBrittle: false });
    return text.length;
  }
  const separator = separatorAround(text, name);
  if (separator === undefined || text.startsWith("::", name.start - 2)) return 0;
  let row = examined.get(view);
  if (row === undefined) {
    row = readRow(text, separator);
    if (followIfHeader(view, names, row, separator)) row = "header";
    examined.set(view, row);
  }
  if (row === "header") return name.end;
  const { cells } = row;
  const column = cells.length > 12 ? -1 : cells.findIndex((cell) => cell?.end === name.end);
  const beside = column < 0 ? undefined : cells[column + 1];
  if (beside && (separator === "│" || text.includes(" |"))) return proposeSingle(view, beside, name, "loose");
  const isPair = cells.length === 2 && cells[0]?.text === name.written && !/^\s/.test(text);
  return beside && isPair ? proposeSingle(view, beside, name, "faint") : 0;
}

function separatorAround(text: string, name: Name): Separator | undefined {
  const end = name.end + (text[name.end] === '"' ? 1 : 0);
  const after = text.charAt(skipSpaces(text, end));
  if (text[end] === "\t") return "\t";
  if (after === "|" || after === "│" || after === "," || after === ";") return after;
  if (after !== "") return text.startsWith("  ", end) ? "aligned" : undefined;
  const last = /[,;\t|│](?=[^,;\t|│]*$)/.exec(text.slice(Math.max(0, name.start - 60), name.start))?.[0];
  return (last as Separator | undefined) ?? (text.startsWith("  ", name.start - 2) ? "aligned" : undefined);
}

function followIfHeader(view: View, names: Names, { cells }: Row, separator: Separator): boolean {
  const { text } = view;
  const [first = "", ...rest] = cells.map((cell) => cell?.text ?? "");
  const isInLog = LOG_HEAD.test(first);
  const headings = [isInLog ? (first.split(" ").at(-1) as string) : first, ...rest];
  const named = headings.filter((heading) => heading !== "");
  if (named.length < 2 || !(isInLog ? rest : headings).every((each) => HEADING.test(each) && !VALUE.test(each)))
    return false;
  if (SIGNED_HEADERS.test(text)) return false;
  // Beside a name that comes first, a word may be its value.
  if (named.length === 2 && names.meaningOf(named[0] as string) && !OWNER.test(named[1] as string)) return false;
  const isForPeople = separator === "aligned" || separator === "│" || (separator === "|" && text.includes(" |"));
  // A sentence and a line of source code have spaces after their commas too, and the latter an indent.
  const isSpaced = !isForPeople && text.includes(`${separator} `);
  if (!isForPeople && /^\s/.test(text) && text[0] !== separator) return false;
  if (isSpaced && (isInLog || rest.at(-1) === "" || named.some((each) => each.split(" ").length > 2))) return false;
  // So the row under such a header must bear it out.
  return followTable(view, names, headings, { separator, isBrittle: isInLog || isForPeople, isUnproven: isSpaced });
}

function followTable(
  view: View,
  names: Names,
  headings: readonly string[],
  about: Pick<Table, "separator" | "isBrittle" | "isUnproven">,
): boolean {
  const columns = headings.flatMap((written, index) => {
    const meaning = names.meaningOf(written);
    return meaning ? [{ index, name: { ...meaning, written, start: 0, end: 0 } }] : [];
  });
  if (columns.length > 0)
    view.follow({
      kind: "table",
      ...about,
      width: headings.length,
      columns,
      open: undefined,
      strays: 0,
    } satisfies Table);
  return columns.length > 0;
}
