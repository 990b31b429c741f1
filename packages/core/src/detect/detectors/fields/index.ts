import type { Detector } from "../../detector.ts";
import { endAt, matchAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import { type ChosenColumns, columnsUnder, readRow } from "./columns.ts";
import { endOfContainer, endOfString, leadsOn, readNested, type Trail, unescapedKey } from "./nested.ts";
import { FieldPaths } from "./paths.ts";
import { FIELD_RULE, proposeField } from "./propose.ts";

const raw = String.raw;
const NAME_PART = raw`[^\s"'=:,;&?{}()<>|\\/]`;
/** Each takes the key's part before the keyword, and its part from there on. */
const QUOTED_KEY = sticky(raw`(?<=["']([^"']{0,200}))([^"']{0,999})["'][ \t]{0,8}(?::|=>)`);
const PRINTED_KEY = sticky(raw`(?<=(?:[{,] ?|^ {2,80})(${NAME_PART}{0,200}))(${NAME_PART}{0,200}):(?= )`);
const PAIR_KEY = sticky(raw`(?<=(${NAME_PART}{0,200}))(${NAME_PART}{0,200})=`);
/** In logfmt only a space ends a value. In a query, so does the next pair. */
const PAIR_VALUE = sticky(raw`\S*`);
const QUERY_VALUE = sticky(raw`[^\s&#"']*`);

type OpenField = { readonly trail: Readonly<Trail> } | ChosenColumns;

/** Hides the values of the fields that the user has chosen, whatever they are. */
export function fieldDetector(written: readonly string[]): Detector<OpenField> {
  const paths = new FieldPaths(written);
  const triedAsHeader = new WeakSet<View>();
  return {
    name: FIELD_RULE,
    kind: "secret",
    description: "The value of a field that was chosen by its path.",
    keywords: paths.keywords(),
    find(view, at): number {
      const { text } = view;
      const member = matchAt(QUOTED_KEY, text, at) ?? matchAt(PRINTED_KEY, text, at);
      const found = member ?? matchAt(PAIR_KEY, text, at);
      if (found) {
        const key = unescapedKey(`${found[1]}${found[2]}`).replace(/^--/, "");
        const from = at + found[0].length;
        if (!paths.startsIn(key)) return from;
        const isInQuery = /[?&]/.test(text.charAt(at - (found[1] as string).length - 1));
        return member ? readMember(view, paths, key, from) : readPair(view, paths, key, from, isInQuery);
      }
      if (triedAsHeader.has(view)) return at;
      triedAsHeader.add(view);
      const table = columnsUnder(text, paths);
      if (table) view.follow(table);
      return table ? text.length : at;
    },
    resume(view, state): OpenField | undefined {
      if (!("trail" in state)) return readRow(view, paths, state);
      const trail = [...state.trail];
      return readNested(view, paths, trail, 0, view.text.length) < 0 ? { trail } : undefined;
    },
  };
}

/** Returns the offset up to which no other field can start. */
function readMember(view: View, paths: FieldPaths, key: string, from: number): number {
  const { text } = view;
  const trail: Trail = [key];
  const limit = view.limit(from);
  const end = readNested(view, paths, trail, from, limit);
  if (end < 0 && limit === text.length && leadsOn(text)) view.follow({ trail });
  if (!paths.covers([key])) return from;
  return end < 0 ? limit : end;
}

function readPair(view: View, paths: FieldPaths, key: string, from: number, isInQuery: boolean): number {
  const { text } = view;
  const sign = text.charAt(from);
  const isContainer = sign === "{" || sign === "[";
  if (!paths.covers([key])) return isContainer ? readMember(view, paths, key, from) : from;
  const limit = view.limit(from);
  const isQuoted = from < limit && (sign === '"' || sign === "'");
  let end: number;
  if (isQuoted) end = endOfString(text, from, limit);
  else if (isContainer) end = endOfContainer(text, from, limit);
  else end = Math.min(limit, endAt(isInQuery ? QUERY_VALUE : PAIR_VALUE, text, from));
  if (end < 0) return readMember(view, paths, key, from);
  proposeField(view, { start: isQuoted ? from + 1 : from, end }, key);
  return end;
}
