import type { Name } from "../../names/names.ts";
import { before, endAt, matchAt, matchesAt, sticky } from "../../patterns.ts";
import { readItems, readValue, type Value, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { proposeSingle } from "./assigned.ts";

const raw = String.raw;
/** No database has more columns in a table, by much. */
const MOST_COLUMNS = 1600;
const REST_OF_COLUMNS = sticky(
  raw`["\x60\]\\]{0,2}((?:, ?[\w"\x60[\]\\]{1,68}){0,${MOST_COLUMNS}})\) ?(?:VALUES ?|= ?)\(`,
  "i",
);
const EARLIER_COLUMNS = before(raw`\(((?:[\w"\x60[\]\\]{1,68}, ?){0,${MOST_COLUMNS}})["\x60[\\]{0,2}`);
const NEXT_ROW = sticky(raw` ?\) ?, ?\(`);
const BOUND = sticky(raw`["\x60\]\\]{0,2} ?= ?(?=\?|\$\d|%s)`);
const BIND_PARAMETER = sticky(raw`\?|\$\d{1,4}|%s`);
/** What a list of the bound values follows, in many drivers' logs. */
const PARAMETERS =
  /(?:parameters|params|bindings|args|binds)["']? ?(?:[:=] ?[[(]{0,2}|[[(])|(?:cached since|generated in) [^\]]{1,30}\] \(|execute for DBD::\S{1,40} \(\S{1,80} /i;
/** Hibernate gives each a line. */
const ONE_PARAMETER = /binding parameter [[(](\d{1,4})[^-<]{1,40}(?:-|<-) \[(?=.{0,4000}\]$)/;
/** A driver may log this many other lines before the values. */
const MOST_BETWEEN = 2;
const LOOK_AROUND = 8000;

/** A column in `INSERT … VALUES` or `(…)=(…)`, or one whose value is bound and logged after the statement. */
export function inSqlColumn(view: View, name: Name): number {
  const { text } = view;
  const bound = endAt(BOUND, text, name.end);
  if (bound >= 0) proposeBound(view, bound, name);
  const [columns, later = ""] = matchAt(REST_OF_COLUMNS, text, name.end) ?? [];
  if (columns === undefined) return 0;
  const earlier = matchAt(EARLIER_COLUMNS, text, name.start)?.[1];
  // A statement that is cut short has lost values on the right, so that is the second choice.
  const index = earlier === undefined ? -later.split(",").length : earlier.split(",").length - 1;
  // PostgreSQL quotes nothing in `Key (name, password)=(ann, tulip)`.
  const isKey = columns.endsWith(")=(");
  for (const row of rowsAt(view, name.end + columns.length)) {
    const value = row.at(index);
    if (!value) break;
    if (value.quote === "" && matchesAt(BIND_PARAMETER, text, value.start)) proposeBound(view, value.start, name);
    else if (value.quote !== "" || isKey || /^\d+$/.test(value.text)) proposeSingle(view, value, name, "firm");
  }
  return name.end;
}

/** The rows of `VALUES (…), (…)`, from just after the first bracket. */
export function* rowsAt(view: View, from: number): Generator<Value[]> {
  for (let at = from; at >= 0; ) {
    const row = readItems(view, at, MOST_COLUMNS);
    yield row;
    at = endAt(NEXT_ROW, view.text, (row.at(-1) as Value).after);
  }
}

/** PostgreSQL's CSV and JSON logs have the values in another field than the statement, whose quotes are escaped. */
export function hasParametersBeside({ text }: View): boolean {
  return text.length < LOOK_AROUND && /"[Pp]arameters: \$\d/.test(text);
}

function proposeBound(view: View, at: number, name: Name): void {
  const parameter = matchAt(BIND_PARAMETER, view.text, at)?.[0] ?? "?";
  const earlier = view.text.slice(Math.max(0, at - LOOK_AROUND), at);
  const index = parameter[0] === "$" ? Number(parameter.slice(1)) - 1 : earlier.split(parameter).length - 1;
  if (proposeParameter(view, at, index, name) || view.text.length - at > LOOK_AROUND) return;
  for (let line = view.next(), between = 0; line && between <= MOST_BETWEEN; line = line.next()) {
    const one = ONE_PARAMETER.exec(line.text.slice(0, LOOK_AROUND));
    if (one && Number(one[1]) === index + 1) {
      proposeSingle(line, valueIn(line.text, one.index + one[0].length, line.text.length - 1, "]"), name, "firm");
      return;
    }
    if (one) continue;
    // The values below another statement are that one's.
    if (
      /\b(?:select|insert|update|delete)\b/i.test(line.text.slice(0, 400).split(PARAMETERS, 1)[0] as string) &&
      between > 0
    )
      return;
    if (proposeParameter(line, 0, index, name)) return;
    between++;
  }
}

/** False if the line lists no parameters after `from`. */
function proposeParameter(view: View, from: number, index: number, name: Name): boolean {
  const rest = view.text.slice(from, from + LOOK_AROUND);
  const list = PARAMETERS.exec(rest);
  if (!list) return false;
  const label = `$${index + 1} = `;
  const numbered = rest.indexOf(label, list.index);
  const value =
    numbered >= 0
      ? readValue(view, from + numbered + label.length)
      : readItems(view, from + list.index + list[0].length, index + 1)[index];
  if (value) proposeSingle(view, withoutType(view, value), name, "firm");
  return true;
}

/** MyBatis writes `value(String)`. */
function withoutType(view: View, value: Value): Value {
  const type = value.quote === "" ? /\([A-Z]\w{1,20}\)$/.exec(value.text) : null;
  return type ? valueIn(view.text, value.start, value.start + type.index, "(") : value;
}
