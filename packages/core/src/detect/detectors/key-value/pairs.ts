import type { Detector } from "../../detector.ts";
import { identifierAt } from "../../names/identifiers.ts";
import { labelOf, type Name, type Names, onOtherLine } from "../../names/names.ts";
import { before, endAt, matchAt, matchesAt, type Pattern, sticky } from "../../patterns.ts";
import { headOf, isAtLineEnd, nextPosition, positionAfter, textStart } from "../../values/position.ts";
import { byName, proposeValue } from "../../values/propose.ts";
import { readQuoted, readValue, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { proposeAssigned, proposeSingle } from "./assigned.ts";

/** A labelled name whose value may be on one of the next lines. */
export interface OpenPair {
  readonly kind: "pair";
  readonly name: Name;
  readonly head: string;
}

const raw = String.raw;
const IS = raw`["'\]]? {0,12}(?:=>|[:=]) {0,4}`;
const NAME_LABEL = raw`(?:name|key|field|id|header|param|parameter|property|attribute|variable|var|setting|option|label|type|path|\bk|\bn)`;
const VALUE_LABEL = `(?:(?:[a-z]{1,12}[_ ]?)?values?|val|v|text|content|data)`;
const AFTER_NAME_LABEL = before(
  raw`${NAME_LABEL}(?:${IS}| )(?:["'[]?(?:[\w./:#-]{0,80}[/:#])?|["'](?:[\w-]{1,20} ){1,3})`,
  "i",
);
const BETWEEN = raw`[})]?[,; ]{1,4}`;
const AFTER_NAME = sticky(raw`["'\]]?(?::(?= (?:rejected|invalid) value))?${BETWEEN}`, "i");
/** Other members may stand between the two, but not the start of the next pair. */
const OTHER_MEMBER = sticky(
  raw`["']?(?!name|key|field\b)\w{1,30}${IS}(?:"[^"]{0,400}"|'[^']{0,400}'|\[[^[\]]{0,200}\]|(?:class )?[\w.$-]{0,120})${BETWEEN}`,
  "i",
);
const MOST_BETWEEN = 24;
const UP_TO_VALUE = sticky(raw`(?:with |to )?["'[:]?${VALUE_LABEL}(?:${IS}| (?=["'[]))`, "i");
const MEMBER_BELOW = sticky(raw`["']?(?!name|key)\w{1,30}${IS}[^{[]{1,200}$`, "i");
const LINE_END = sticky(raw`["']?[,;]?[ \t]{0,8}$`);
/** Spring's validator: `rejected value [a]b]; codes […]`. */
const IN_BRACKETS = sticky(raw`(?<=value )\[(.{0,400}?)\](?=; |$|\]| [a-z])`);

/** `{"name": "DB_PASSWORD", "value": "…"}` in any syntax and either order, on one line or on adjacent ones. */
export function inLabelledPair(view: View, name: Name): number {
  const { text } = view;
  if (text[name.end] === "=" || !matchesAt(AFTER_NAME_LABEL, text, name.start)) return 0;
  const at = pastOtherMembers(UP_TO_VALUE, text, endAt(AFTER_NAME, text, name.end));
  const rejected = at < 0 ? undefined : matchAt(IN_BRACKETS, text, at)?.[1];
  if (rejected !== undefined) {
    return proposeSingle(view, valueIn(text, at + 1, at + 1 + rejected.length, "]"), name, "firm") || name.end;
  }
  if (at >= 0) return proposeAssigned(view, at, name, "firm") || name.end;
  if (proposeValueBefore(view, name) || !matchesAt(LINE_END, text, name.end)) return 0;
  view.follow({ kind: "pair", name: onOtherLine(name), head: headOf(view, name.start) } satisfies OpenPair);
  return 0;
}

/** Where the pattern ends, if it matches at `from` or after some other members. */
function pastOtherMembers(wanted: Pattern, text: string, from: number): number {
  for (let at = from, count = 0; at >= 0 && count < MOST_BETWEEN; at = endAt(OTHER_MEMBER, text, at), count++) {
    const end = endAt(wanted, text, at);
    if (end >= 0) return end;
  }
  return -1;
}

export function resumePair(view: View, pair: OpenPair): OpenPair | undefined {
  const start = textStart(pair.head, view.text);
  const at = pastOtherMembers(UP_TO_VALUE, view.text, start);
  if (at < 0) return matchesAt(MEMBER_BELOW, view.text, start) ? pair : undefined;
  proposeAssigned(view, at, { ...pair.name, start, end: start }, "firm");
  return undefined;
}

const VALUE_BEFORE = sticky(`alues?${IS}`);
const AFTER_VALUE = sticky("[,; ]{1,4}");
const UP_TO_NAME = sticky(raw`["':]?${NAME_LABEL}["']? ?(?:=>|[:=]) ?["']?`, "i");
const LOOK_BACK = 8192;

function proposeValueBefore(view: View, name: Name): boolean {
  const from = Math.max(0, name.start - LOOK_BACK);
  const label = view.text.slice(from, name.start).lastIndexOf("alue");
  const start = label < 0 ? -1 : endAt(VALUE_BEFORE, view.text, from + label);
  if (start < 0) return false;
  const value = readValue(view, start);
  return (
    pastOtherMembers(UP_TO_NAME, view.text, endAt(AFTER_VALUE, view.text, value.after)) === name.start &&
    proposeSingle(view, value, name, "firm") > 0
  );
}

const TUPLE_START = before(`[([{] ?(?:<<|[bu:]|~c)?["']?`);
const TUPLE_GAP = sticky(`(?:">>|["'])? ?, {0,2}|["'] (?=["'])`);
const TUPLE_END = sticky(raw`(?:>>)? ?[)\]}]`);

/** `("password", "…")`, `{password, "…"}`, a flat list of headers, and Redis's quoted arguments. */
export function inTuple(view: View, name: Name): number {
  const { text } = view;
  const at = endAt(TUPLE_GAP, text, name.end);
  const isQuoted = /["'#]/.test(text.charAt(name.start - 1));
  const opens = at >= 0 && matchesAt(TUPLE_START, text, name.start);
  // A row of quoted headings has no space after its commas, and nothing before or after it.
  const isHeading = /^"[\w -]{1,40}"[,;]"/.test(text) && text.endsWith('"');
  const position =
    at < 0 || !(isQuoted || opens) || isHeading ? undefined : isAtLineEnd(view, at) ? nextPosition(view) : { view, at };
  if (!position) return 0;
  const line = position.view;
  const value = readQuoted(line, position.at) ?? (opens ? readValue(line, position.at) : undefined);
  // In a JSON object, what follows a value's comma is the next key.
  if (!value || /^ ?(?::|=>)/.test(line.text.slice(value.after, value.after + 3))) return 0;
  const isPair = opens && matchesAt(TUPLE_END, line.text, value.after);
  // It may as well be a list of fields' names, so a value that could be one must show more.
  const mayBeName = /^[A-Za-z][\w.-]{0,60}$/.test(value.text) && /^(?:password|secret)$/.test(name.rule);
  const isInList = !isPair && text.slice(name.end, at).includes(",");
  const isBare = !isQuoted && value.quote === "";
  if ((isBare || isInList) && /^[A-Za-z_.:-]*$/.test(value.text) && !/^[A-Z][a-z]+$/.test(value.text)) return 0;
  const binding = !isPair ? "faint" : value.quote !== "" && /[^\w.-]/.test(value.text) ? "firm" : "loose";
  const end = mayBeName
    ? proposeValue(line, value, byName(labelOf(name.written, name.rule), name.strength === "weak" ? "faint" : "loose"))
    : proposeSingle(line, value, name, binding);
  return line === view ? end : 0;
}

const VALUE_FIRST = before(raw`- |(?:  |\t)"(?:Parameter)?`);
const UP_TO_FIRST_VALUE = sticky(`[- \t"]{2,3}(?:Parameter)?(?=value)`, "i");
const VALUE_KEY = sticky(`value"?: `, "i");
const NAME_BELOW = sticky(raw`"?(?:Parameter)?(?:name|key)"?: ["']?(?=\w)`, "i");

/** A value on the line above its name. A live stream holds that line back. */
export function valueBeforeNameDetector(names: Names): Detector {
  return {
    name: "value-before-name",
    kind: "secret",
    description: "The value of a name and value pair whose name comes on the next line.",
    keywords: ["- value: ", '  "value": ', '\t"value": ', ' "ParameterValue": '],
    ignores: "digits",
    find(view: View, hit: number): number {
      const { text } = view;
      const at = endAt(UP_TO_FIRST_VALUE, text, hit);
      const start = at < 0 ? -1 : endAt(VALUE_KEY, text, at);
      if (start < 0 || !matchesAt(VALUE_FIRST, text, at)) return text.length;
      const value = readValue(view, start);
      // Without a comma, a JSON member is its object's last.
      const isLast = text[at - 1] !== " " && text[value.after] !== ",";
      const below = isLast ? undefined : positionAfter(NAME_BELOW, nextPosition(view, view.lookAhead()));
      const name = below && names.around(below.view.text, identifierAt(below.view.text, below.at));
      if (name) proposeAssigned(view, start, { ...name, start: at, end: at }, "firm");
      return text.length;
    },
    samples: () => ({
      examples: [
        { text: "- value: Tulip7\n  name: DB_PASSWORD", cleaned: "- value: REDACTED-password\n  name: DB_PASSWORD" },
      ],
      nearMisses: ["- value: Tulip7\n- name: DB_PASSWORD", "- value: Tulip7\n  name: DB_USER"],
    }),
  };
}
