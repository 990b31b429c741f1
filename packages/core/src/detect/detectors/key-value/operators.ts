import type { Binding } from "../../candidate.ts";
import type { Name } from "../../names/names.ts";
import { before, endAt, matchAt, matchesAt, sticky } from "../../patterns.ts";
import { readBare, readQuoted } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { proposeAssigned, proposeSingle } from "./assigned.ts";
import { readEntry, readSetting } from "./settings.ts";

/** What may close a name: quotes, `user[password]`, Erlang's `">>`, PHP's `:protected]`, Markdown's stars. */
const NAME_END = String.raw`(?:["'\x60]?:(?:"?[\w\\]{1,80}"?:)?(?:protected|private))?(?:["'\x60\]*】]|\)(?==\()|>>|%5[Dd]){0,4}(?:\[\d{0,3}\](?!:))?`;
const NOTE = String.raw`(?: ?\([\w ,'-]{1,30}\)|: ?(?:str|[Ss]tring|&str)(?= =))?`;
const OPERATOR = `=>|->|:=|::(?= )|={2,3}(?= )|=|:(?!:|//)|[：＝→]`;
const ASSIGNMENT = sticky(String.raw`${NAME_END}${NOTE}([ \t.]{0,80})(${OPERATOR})(?:\*\*(?= ))?([ \t]{0,80})`);
/** PHP's `serialize`. */
const SERIALIZED = sticky(String.raw`";(?=s:\d)`);
/** A path, a PAM module, an SELinux context or a resource name. */
const IN_PATH = before(String.raw`(?:^|[\s"'=(])/[\w./-]{0,80}|pam_\w{1,20}\(|(?:_r|\bu:r):|arn:aws[\w:-]{1,60}:`);
/** The quote closes a prompt, as in `read -p 'Password: ' reply`. */
const END_OF_PROMPT = sticky(String.raw`'(?<=(?:^|[\s(=])'[^']{1,80}')(?:[ ),]|$)`);

/** `name=value`, `name: value`, `name => value` and their kin, under any quoting. */
export function afterOperator(view: View, name: Name): number {
  const { text } = view;
  const serialized = endAt(SERIALIZED, text, name.end);
  if (serialized >= 0) return proposeAssigned(view, serialized, name, "firm");
  const [whole, gapBefore = "", operator = "", gapAfter = ""] = matchAt(ASSIGNMENT, text, name.end) ?? [];
  if (whole === undefined) return 0;
  const setting = readSetting(view, name) ?? readEntry(view, name);
  const end = setting ? proposeSingle(view, setting, name, "firm") : 0;
  // Under a name with other senses, the first word alone may still be a secret.
  if (end > 0 || (setting && (name.strength === "sure" || !setting.text.includes(" ")))) return end || name.end;
  const at = name.end + whole.length;
  const isColon = operator === ":" || operator === "：";
  const isQuoted = readQuoted(view, at) !== undefined;
  const isInPath = whole[0] === ":" && matchesAt(IN_PATH, text, name.start);
  // `token->next` is a member in source code, so only its look can show that what follows is a value.
  if (operator === "->" && gapAfter === "" && !isQuoted)
    return proposeSingle(view, readBare(view, at), { ...name, strength: "weak" }, "faint") || name.end;
  // Ruby's traces name a setter so: `password=':
  const endsQuotation = text.startsWith("':", at) && text[at + 2] === " ";
  if (isInPath || endsQuotation || (isColon && matchesAt(END_OF_PROMPT, text, at))) return name.end;
  const isMember = /^["']/.test(whole) && (gapAfter === "" || /^["[{\d-]/.test(text.charAt(at)));
  const isFirm = isQuoted || isMember || operator === "=>" || (!isColon && gapAfter === "");
  // In `password= user=ann` the value is empty.
  const mayBeEmpty = operator === "=" && gapBefore === "" && gapAfter !== "";
  const binding: Binding = isFirm ? "firm" : mayBeEmpty || operator.startsWith("==") ? "faint" : "loose";
  return proposeAssigned(view, at, name, binding) || name.end;
}
