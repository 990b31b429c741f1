import type { Name } from "../../../detect/names/names.ts";
import { before, endAt, matchAt, matchesAt, sticky } from "../../../detect/patterns.ts";
import { isUnusual } from "../../../detect/signals/shapes.ts";
import type { View } from "../../../detect/views/view.ts";
import { hidePositioned, hideValue } from "../values/hide.ts";
import { isSecret } from "../values/judge.ts";
import { readValue, type Value } from "../values/read.ts";
import { nextPlace } from "./tie.ts";

const MEMBER = sticky(String.raw`(?:[{,(] ?| )["':]?([\w.-]{1,60})["']? ?(?:=>|[:=]) ?(?![{[])`);
const TYPE_NAME = sticky(String.raw`(?:[A-Z]\w{0,30} ?|\[|map\[)?(?=[{(])`);
const HOLDS_VALUE =
  /^(?:value|val|s|stringvalue|text|data|plain|raw|inner|old|new|from|to|before|after|current|first|second)$/i;
const HOLDS_MANY = /^(?:passwords|secrets|tokens|apikeys|cookies?)$/;
const MOST_MEMBERS = 32;

function* membersAt(view: View, from: number): Generator<readonly [string, Value]> {
  let at = from;
  for (let count = 0; count < MOST_MEMBERS; count++) {
    const member = matchAt(MEMBER, view.text, at);
    if (!member) return;
    const value = readValue(view, at + member[0].length);
    yield [member[1] as string, value];
    at = value.after;
  }
}

/** `"password": {"old": "…", "new": "…"}` and `"passwords": {"admin": "…"}`. False if no object starts here. */
export function hideMembers(view: View, at: number, name: Name): boolean {
  let isObject = false;
  for (const [key, value] of membersAt(view, Math.max(at, endAt(TYPE_NAME, view.text, at)))) {
    isObject = true;
    const isOne = HOLDS_VALUE.test(key) && isSecret(view, value, name, "firm");
    const couldBeChosen = name.entry === "passwords" || name.entry === "secrets";
    if (isOne) hideValue(view, value, name.rule);
    else if (HOLDS_MANY.test(name.entry) && !/name|id$/i.test(key) && isUnusual(value.text, couldBeChosen)) {
      hidePositioned(view, value, name.rule);
    }
  }
  return isObject;
}

const KIND = before(`kind["']?: ?["']?`);
const DATA = sticky(String.raw`[^\n]{1,1000}?["'](?:data|stringData)["']: ?(?=\{)`);
const DATA_BELOW = sticky("(?:data|stringData): ?$");
const ENTRY = sticky(String.raw`[\w.-]{1,120}: (?![|>])`);
const LONGEST_MANIFEST = 60;

/** Every value in the data of a Kubernetes Secret is one, whatever its name. */
export function byManifest(view: View, name: Name): number {
  if (name.entry !== "secret" || !name.alone || !matchesAt(KIND, view.text, name.start)) return 0;
  const data = endAt(DATA, view.text, name.end);
  if (data >= 0) for (const [, value] of membersAt(view, data)) hidePositioned(view, value, name.rule);
  if (name.end < view.text.length) return name.end;
  const indent = name.start - "kind: ".length;
  let inData = false;
  let place = nextPlace(view);
  for (let count = 0; place && place.at >= indent && count < LONGEST_MANIFEST; count++, place = nextPlace(place.view)) {
    const { text } = place.view;
    if (
      place.at === indent &&
      !matchesAt(DATA_BELOW, text, indent) &&
      (inData || !/^(?:metadata|type|immutable):/.test(text.slice(indent)))
    )
      break;
    if (place.at === indent) inData = matchesAt(DATA_BELOW, text, indent);
    const start = inData && place.at > indent ? endAt(ENTRY, text, place.at) : -1;
    if (start >= 0) hidePositioned(place.view, readValue(place.view, start), name.rule);
  }
  return name.end;
}
