import type { Detector } from "../../../detect/detector.ts";
import { identifierAt } from "../../../detect/names/identifiers.ts";
import type { Name, Names } from "../../../detect/names/names.ts";
import { before, endAt, matchesAt, sticky } from "../../../detect/patterns.ts";
import type { View } from "../../../detect/views/view.ts";
import { readValue } from "../values/read.ts";
import { hideAssigned, hideSingle } from "./assigned.ts";
import { nextPlace, placeAfter } from "./tie.ts";

const TIE = String.raw`["'\]]? {0,12}(?:=>|[:=]) {0,4}`;
const NAME_LABEL = String.raw`(?:name|key|field|id|header|param|parameter|property|attribute|variable|var|setting|option|label|type|path|\bk|\bn)`;
const VALUE_LABEL = `(?:[a-z]{0,12}_?values?|val|v|text|content|data)`;
const AFTER_NAME_LABEL = before(
  String.raw`${NAME_LABEL}(?:${TIE}| )(?:["'[]?(?:[\w./:#-]{0,80}[/:#])?|["'](?:[\w-]{1,20} ){1,3})`,
  "i",
);
/** Up to three other members may stand between the two, but not the start of the next pair. */
const OTHER_MEMBER = String.raw`["']?(?!name|key)\w{1,20}${TIE}(?:"[^"]{0,80}"|'[^']{0,80}'|[\w.-]{1,40})[,; ]{1,4}`;
const UP_TO_VALUE = `(?:${OTHER_MEMBER}){0,3}(?:with |to )?["'[:]?${VALUE_LABEL}(?:${TIE}| (?=["']))`;
const THEN_VALUE = sticky(String.raw`["'\]]?[,; ]{1,4}${UP_TO_VALUE}`, "i");
const VALUE_BELOW = sticky(UP_TO_VALUE, "i");
const MEMBER_BELOW = sticky(String.raw`["']?(?!name|key)\w{1,20}${TIE}[^{[]{1,80}$`, "i");
const LINE_END = sticky(String.raw`["']?[,;]?[ \t]{0,8}$`);
const VALUE_BEFORE = sticky(`alues?${TIE}`);
const LOOK_BACK = 2048;

/** `{"name": "DB_PASSWORD", "value": "…"}` in any syntax and either order, on one line or on adjacent ones. */
export function byLabelledPair(view: View, name: Name): number {
  const { text } = view;
  if (!matchesAt(AFTER_NAME_LABEL, text, name.start)) return 0;
  const at = endAt(THEN_VALUE, text, name.end);
  if (at >= 0) return hideAssigned(view, at, name, "firm") || name.end;
  if (hideValueBefore(view, name) || !matchesAt(LINE_END, text, name.end)) return 0;
  let place = nextPlace(view);
  for (let count = 0; place && count < 3; count++, place = nextPlace(place.view)) {
    const below = endAt(VALUE_BELOW, place.view.text, place.at);
    if (below >= 0) {
      hideAssigned(place.view, below, { ...name, start: place.at }, "firm");
      return name.end;
    }
    if (!matchesAt(MEMBER_BELOW, place.view.text, place.at)) break;
  }
  return 0;
}

const BETWEEN =
  /^[,; ]{1,4}(?:"?\w{1,20}"? ?[:=] ?"?[\w.-]{0,40}"?[, ]{1,2}){0,2}["':]?\w{1,20}["']? ?(?:=>|[:=]) ?["']?$/;

function hideValueBefore(view: View, name: Name): boolean {
  const from = Math.max(0, name.start - LOOK_BACK);
  const earlier = view.text.slice(from, name.start);
  const label = earlier.lastIndexOf("alue");
  const start = label < 0 ? -1 : endAt(VALUE_BEFORE, view.text, from + label);
  if (start < 0) return false;
  const value = readValue(view, start);
  return BETWEEN.test(view.text.slice(value.after, name.start)) && hideSingle(view, value, name, "firm") > 0;
}

const VALUE_FIRST = before(String.raw`- |(?:  |\t)"(?:Parameter)?`);
const VALUE_TIE = sticky(`value"?: `, "i");
const NAME_BELOW = sticky(String.raw`"?(?:Parameter)?(?:name|key)"?: ["']?(?=\w)`, "i");

/** A value on the line above its name. This is the one rule that must wait for the next line. */
export function valuesBeforeNames(names: Names): Detector {
  return {
    name: "value-before-name",
    kind: "secret",
    description: "The value of a name and value pair whose name comes on the next line.",
    keywords: ["- value: ", '  "value": ', '\t"value": ', '"ParameterValue": '],
    find(view: View, hit: number): number {
      const at =
        hit +
        view.text
          .slice(hit, hit + 16)
          .toLowerCase()
          .indexOf("value");
      const start = endAt(VALUE_TIE, view.text, at);
      if (start < 0 || !matchesAt(VALUE_FIRST, view.text, at)) return view.text.length;
      const value = readValue(view, start);
      // Without a comma, a JSON member is its object's last.
      const isLast = view.text[at - 1] !== " " && view.text[value.after] !== ",";
      const place = isLast ? undefined : nextPlace(view, view.lookAhead());
      const named = placeAfter(NAME_BELOW, place);
      const name = named && names.around(named.view.text, identifierAt(named.view.text, named.at));
      if (name) hideAssigned(view, start, { ...name, start: at }, "firm");
      return view.text.length;
    },
    samples: () => ({
      examples: [
        { text: "- value: Tulip7\n  name: DB_PASSWORD", cleaned: "- value: REDACTED-password\n  name: DB_PASSWORD" },
      ],
      nearMisses: ["- value: Tulip7\n- name: DB_PASSWORD", "- value: Tulip7\n  name: DB_USER"],
    }),
  };
}
