import type { Detector } from "../../detector.ts";
import { labelOf } from "../../names/names.ts";
import { before, matchAt, matchesAt, sticky } from "../../patterns.ts";
import { alreadyHidden, empty, masked } from "../../signals/placeholders.ts";
import { type Container, type Member, readMembers } from "../../values/members.ts";
import { headOf, textStart } from "../../values/position.ts";
import { proposeValue } from "../../values/propose.ts";
import { readQuoted, type Value, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";

/** A Secret that is spread over lines, in YAML or indented JSON. */
interface Manifest {
  /** What the line had before the key by which it was recognized, and so the indent of all its keys. */
  readonly head: string;
  readonly indent: number;
  readonly inData: boolean;
  /** The entry whose value is a block of text, and whether that has begun. */
  readonly text?: { readonly key: string; readonly indent: number; readonly begun: boolean } | undefined;
}

const raw = String.raw;
const KIND = raw`["']?kind["']?: ?["']?Secret["']?`;
const TYPE = raw`["']?type["']?: ?["']?(?:Opaque|(?:bootstrap\.)?kubernetes\.io/[\w-]{1,40}|helm\.sh/release\.v\d)["']?`;
const SAYS_SECRET = sticky(`(?:${KIND}|${TYPE}),? {0,4}$`);
const SAYS_OTHER_KIND = sticky(`["']?kind["']?: `);
const DATA = sticky(raw`["']?(?:data|stringData)["']?: ?\{? {0,4}$`);
const INLINE_DATA = sticky(raw`["']?(?:data|stringData)["']?: ?(?=\{.)`);
/** No line ends after it, not even an escaped one. */
const DATA_IN_MID_LINE = sticky(raw`data"?:(?! ?\{? {0,4}(?:$|[\\#%]))`, "i");
const KEY_START = before(raw`(?:^|\s)(["']?(?:string)?)`);
const ENTRY = sticky(raw`["']?([\w.-]{1,253})["']?: {0,40}`);
/** Lookahead reaches little further. Data that is longer counts as a Secret's if it is Base64. */
const LONGEST_UNKNOWN = 60_000;

function proposeEntry(view: View, key: string, value: Value, continued: boolean = false): void {
  const name = labelOf(key, "secret");
  proposeValue(view, value, {
    rule: "secret",
    binding: "shape",
    name,
    against: [empty, masked, alreadyHidden],
    continued,
  });
}

function find(view: View, at: number): number {
  const { text } = view;
  const lead = matchAt(KEY_START, text, at)?.[1];
  const indent = at - (lead?.length ?? 0);
  const manifest: Manifest = { head: headOf(view, indent), indent, inData: false };
  if (lead !== undefined && matchesAt(SAYS_SECRET, text, indent)) view.follow(manifest);
  else if (lead !== undefined && matchesAt(DATA, text, indent)) {
    if (isSecretBelow(view, manifest)) view.follow({ ...manifest, inData: true });
  } else if (text[at + 1] !== "a") proposeInline(view);
  else return at + 1;
  return text.length;
}

/** kubectl sorts the keys, so `kind` comes after `data`. A live stream holds the entries back until it has come. */
function isSecretBelow(view: View, { head, indent }: Manifest): boolean {
  let length = 0;
  let isBase64 = true;
  for (let line = view.next(); line; line = line.lookAhead()) {
    const { text } = line;
    const at = textStart(head, text);
    if (length === 0 && (at <= indent || !matchesAt(ENTRY, text, at))) return false;
    if (at === text.length || text[at] === "#") continue;
    if (at < indent || (at === indent && text.startsWith("---", at))) return false;
    if (at === indent && matchesAt(SAYS_SECRET, text, at)) return true;
    if (
      at === indent &&
      (matchesAt(SAYS_OTHER_KIND, text, at) || !/^["']?(?:[a-zA-Z]{1,20}["']?:|\})/.test(text.slice(at, at + 24)))
    )
      return false;
    isBase64 &&= /^[A-Za-z\d+/=",]*$/.test(text.slice(at + (matchAt(ENTRY, text, at)?.[0].length ?? 0)));
    length += text.length + 1;
    if (length > LONGEST_UNKNOWN) return isBase64;
  }
  return false;
}

function resume(view: View, manifest: Manifest): Manifest | undefined {
  const { text } = view;
  const at = textStart(manifest.head, text);
  if (at === text.length || (text[at] === "#" && !manifest.text)) return manifest;
  if (at < manifest.indent) return undefined;
  if (at === manifest.indent) {
    const inline = matchAt(INLINE_DATA, text, at)?.[0];
    if (inline) readMembers(view, at + inline.length, ({ key, value }) => proposeEntry(view, key, value));
    const goesOn = (matchesAt(ENTRY, text, at) || text[at] === "}") && !matchesAt(SAYS_OTHER_KIND, text, at);
    // A line that says "Secret" again starts over by itself.
    if (!goesOn || matchesAt(SAYS_SECRET, text, at)) return undefined;
    return { ...manifest, inData: matchesAt(DATA, text, at), text: undefined };
  }
  if (!manifest.inData) return manifest;
  const end = text.trimEnd().length;
  if (manifest.text && at > manifest.text.indent) {
    proposeEntry(view, manifest.text.key, valueIn(text, at, end), manifest.text.begun);
    return { ...manifest, text: { ...manifest.text, begun: true } };
  }
  const [entry, key = ""] = matchAt(ENTRY, text, at) ?? [];
  if (entry === undefined) return manifest;
  const value = readQuoted(view, at + entry.length) ?? valueIn(text, at + entry.length, end);
  const isBlock = value.quote === "" && /^(?:[|>][+-]?\d?)?$/.test(value.text);
  if (!isBlock) proposeEntry(view, key, value);
  return { ...manifest, text: { key, indent: at, begun: !isBlock } };
}

/** Every object on the line that says it is a Secret. */
function proposeInline(view: View): void {
  const secrets = new Set<Container | undefined>();
  const entries: Member[] = [];
  const visit = (member: Member): void => {
    const { key, value, container } = member;
    if (container.key === "data" || container.key === "stringData") entries.push(member);
    else if (value.text.length < 80 && matchesAt(SAYS_SECRET, `${key}:${value.text}`, 0)) secrets.add(container);
  };
  for (
    let at = view.text.indexOf("{");
    at >= 0;
    at = view.text.indexOf("{", Math.max(at + 1, readMembers(view, at, visit)))
  );
  for (const { key, value, container } of entries)
    if (secrets.has(container.parent) && value.text !== "null") proposeEntry(view, key, value);
}

export function kubernetesDetector(): Detector<Manifest> {
  const pairs = (key: string, value: string): string[] =>
    [": ", ': "', '":"', '": "', "': '"].map((between) => key + between + value);
  return {
    name: "kubernetes-secret",
    kind: "secret",
    description: "Every value in the data of a Kubernetes Secret, whatever its name, in YAML or JSON.",
    keywords: [
      ...pairs("kind", "Secret"),
      ...pairs("type", "Opaque"),
      ...pairs("type", "kubernetes.io/"),
      "data:",
      'data": {',
    ],
    ignores: "digits",
    dismiss: (text, at) => (matchesAt(DATA_IN_MID_LINE, text, at) ? at + 1 : 0),
    find,
    resume,
    samples: () => ({
      examples: [
        {
          text: "data:\n  licence: dHVsaXA3\nkind: Secret",
          cleaned: "data:\n  licence: REDACTED-secret\nkind: Secret",
        },
        {
          text: '{"data":{"a":"dHVsaXA3"},"kind":"Secret"}',
          cleaned: '{"data":{"a":"REDACTED-secret"},"kind":"Secret"}',
        },
      ],
      nearMisses: ["data:\n  licence: dHVsaXA3\nkind: ConfigMap"],
    }),
  };
}
