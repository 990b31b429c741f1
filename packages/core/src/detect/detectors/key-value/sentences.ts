import type { Name } from "../../names/names.ts";
import { before, endAt, matchAt, matchesAt, sticky } from "../../patterns.ts";
import { isEverydayName } from "../../signals/context.ts";
import { isCommonWord } from "../../signals/english.ts";
import { isAtLineEnd } from "../../values/position.ts";
import { readQuoted, readValue, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { proposeAssigned, proposeSingle } from "./assigned.ts";
import { readWords } from "./settings.ts";

const raw = String.raw;
const OWNER = raw`(?: (?:for|of|on|to|in|at|für|von|de|del|du|do|pour|para|для)(?: [^\s]{1,80}){1,4}?)`;
const OWNER_UP_TO_SIGN = raw`(?: (?:for|of|on|to|in|at|für|von|de|del|du|do|pour|para|для)(?: [^\s]{1,80}?){1,4}?)`;
const IS = "is|was|will be|are|ist|lautet|est|es|é|è|är|er|on|jest|это";
const VERB =
  "set|reset|changed|updated|rotated|generated|created|used|entered|given|supplied|provided|received|issued|found|tried|obtained|acquired|refreshed|loaded|retrieved|sent|attempted|typed|submitted|returned";
/** The words after a name that may lead on to its value. */
export const LEADING_WORDS: string = `${IS}|${VERB}|for|from|of|to|has|will|with|id|codes?|value|hash|string|header|field|input`;
const BECOMES = "(?:has been |was |is |successfully )?(?:set|reset|changed|updated|rotated|defaults)";
const LINK = `(?: ${BECOMES}${OWNER}? (?:to|as|from):?|(?: (?:has been|was|is))? (?:${VERB})${OWNER_UP_TO_SIGN}?(?: (?:${IS})|:)| (?:${IS})(?: now| still)?:?| -| [–—])`;
const SAYS = sticky(`["')]?${OWNER}?${LINK} {1,4}|(?:は|为|為|是|는|은) ?[:：]? ?`, "i");
const OWNER_THEN_COLON = sticky(`${OWNER_UP_TO_SIGN} ?(?::|=|->)(?: {1,4}|$)`, "i");
/** Many languages put an adjective or the owner after the noun: `contraseña temporal: …`. */
const WORDS_THEN_COLON = sticky(raw`(?: \p{Ll}{2,16}){1,2} ?: {1,4}`, "u");
const IN_ENGLISH = /pass(?!ord|wort)|pw|secret$|token|key|^$/;
const FROM_AND_TO = sticky(raw` from (?=\S{6,200} to \S)`, "i");
const OWNER_THEN_TO = sticky(`["']?${OWNER}? to `, "i");
const AFTER_SETTING = before(
  raw`\b(?:set|setting|reset|resetting|chang(?:e|ed|ing)|updat(?:e|ed|ing))(?: [\w'-]{1,30}){0,4} ["']?`,
  "i",
);
/** In "wrong password for user: ann", what follows is the owner. */
const OWNER_FOLLOWS = before(
  raw`\b(?:for|to|user|username|account|login|email|host|id|client|name|key|path|file|url|reason|error) ?[:=] {0,4}`,
  "i",
);
const ANNOUNCES = sticky(raw` [^\n]{1,160}: ?$`);
const THEN_TO = sticky(" to ", "i");
const TITLE = sticky(`[A-Z][a-z]{1,20} [A-Z][a-z]{1,20} [A-Z]`);
const GAP = sticky(raw` ?\.{3,80} ?|[ \t]{1,80}|(?=[「[])`);
const SET_BY_COMMAND = before(
  raw`(?:\bset|setenv|setx|ENV|\bconfig) (?:-{1,2}\w{1,12} )?(?:[^\s]{0,80}[:/])?|login \S{1,64} `,
);
/** A netrc entry, and a line such as Redis's `requirepass …`. */
const IN_NETRC = before(raw`(?:\bmachine \S{1,200}|^default)(?: (?:login|account|port) \S{1,200}){0,3} `);
const DIRECTIVE = sticky(raw`(?<=^[ \t]{0,40})[a-z][a-z_.-]{3,60} \S{1,400}$`);
const PLAIN_WORD = sticky(raw`[A-Za-z]{1,30}(?=[ ,;]|[.:]?(?:$|")|[.:] )`);
const RUN = sticky(raw`\S+`);

/** "The password is …", "token for ann: …", "password changed to …", or only a space. */
export function inSentence(view: View, name: Name): number {
  const { text } = view;
  for (const link of [SAYS, FROM_AND_TO, OWNER_THEN_COLON, OWNER_THEN_TO, WORDS_THEN_COLON]) {
    if (link === WORDS_THEN_COLON && (name.strength !== "sure" || IN_ENGLISH.test(name.entry))) continue;
    const at = endAt(link, text, name.end);
    if (at < 0 || matchesAt(OWNER_FOLLOWS, text, at)) continue;
    if (link === OWNER_THEN_TO && !matchesAt(AFTER_SETTING, text, name.start)) continue;
    if (isAtLineEnd(view, at)) return proposeAssigned(view, at, name, "loose");
    const end = proposeSaid(view, at, name, true);
    const then = endAt(THEN_TO, text, end || readValue(view, at).after);
    if (then >= 0 && text.slice(at - 5, at).toLowerCase() === "from ")
      return proposeSaid(view, then, name, true) || end;
    if (end > 0) return end;
  }
  if (name.strength === "sure" && matchesAt(ANNOUNCES, text, name.end))
    proposeAssigned(view, text.length, name, "loose");
  return afterGap(view, name);
}

function afterGap(view: View, name: Name): number {
  const { text } = view;
  const at = endAt(GAP, text, name.end);
  if (at < 0 || isAtLineEnd(view, at)) return 0;
  const isDirective = name.strength === "sure" && matchesAt(DIRECTIVE, text, name.start);
  if (
    name.entry === "password"
      ? matchesAt(IN_NETRC, text, name.start)
      : isDirective && /^(?:require|master|root|bind)/.test(name.entry)
  ) {
    return proposeSingle(
      view,
      readQuoted(view, at) ?? valueIn(text, at, Math.min(view.limit(at), endAt(RUN, text, at))),
      name,
      "firm",
    );
  }
  const isAligned = at - name.end > 1 || text[name.end] === "\t";
  if (isAligned || isDirective || matchesAt(SET_BY_COMMAND, text, name.start))
    return proposeAssigned(view, at, name, "loose");
  // A task or a thread and its id: `purge_tokens[…]`.
  const isTask = at === name.end && name.strength === "weak" && name.entry.endsWith("s");
  // In a title such as "Password Vault", a capital says nothing.
  if (isTask || matchesAt(TITLE, text, name.start)) return 0;
  return "[(<".includes(text.charAt(at))
    ? proposeAssigned(view, at, name, "faint")
    : proposeSaid(view, at, name, false);
}

function proposeSaid(view: View, at: number, name: Name, isLinked: boolean): number {
  // The sentence simply goes on, as it does in most lines that speak of a password.
  const word = matchAt(PLAIN_WORD, view.text, at)?.[0];
  if (word !== undefined && isCommonWord(word) && !/phrase|mnemonic|answer/.test(name.entry)) return 0;
  if (name.strength === "weak" && isEverydayName(name)) return 0;
  const value = readQuoted(view, at) ?? readWords(view, at, name);
  const isLoose = value.quote !== "" && (isLinked || (name.rule === "password" && name.entry !== "pass"));
  return proposeSingle(view, value, name, isLoose ? "loose" : "faint");
}

const TYPED =
  /(?:typ(?:e|ed|ing)|enter(?:ed|ing)?|input(?:ting)?|fill(?:ed|ing)?|sen[dt](?:ing)?(?: keys)?|us(?:e|ed|ing))(?: text| password)? (?=\S{1,200}(?: \S{1,40}){0,5}? (?:in|into|to|as|for) [^\n]{0,60}$)/i;
const INTO = before(raw`["'] (?:in|into|to|as) [^\n]{0,50}`);
const CODE_FIRST = before(raw`\b(\d{1,12}) (?:is|as) (?:your|the) (?:\w{1,20} ){0,2}`);
const FIELD_THEN_TEXT = sticky(
  raw`(?:["'\])]{1,4}\.(?:fill|type|send_?keys|setValue)\(|["']?(?: field| input)? with (?=["']))`,
  "i",
);

/** Browser tests and text messages: "typing '…' into the password field", "123456 is your login code". */
export function inTypingStep(view: View, name: Name): number {
  const { text } = view;
  const typed = endAt(FIELD_THEN_TEXT, text, name.end);
  if (typed >= 0) return proposeSingle(view, readValue(view, typed), name, "firm");
  const code = name.strength === "code" ? matchAt(CODE_FIRST, text, name.start)?.[1] : undefined;
  if (code !== undefined) {
    const start = text.lastIndexOf(code, name.start);
    proposeSingle(view, valueIn(text, start, start + code.length), name, "firm");
  } else if (name.strength !== "weak" && matchesAt(INTO, text, name.start)) {
    const from = Math.max(0, name.start - 200);
    const verb = TYPED.exec(text.slice(from, name.start));
    const value = verb && readQuoted(view, from + verb.index + verb[0].length);
    if (value && value.end < name.start) proposeSingle(view, value, name, "faint");
  }
  return 0;
}
