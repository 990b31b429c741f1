import { touchesStandIn } from "../../../redact/pseudonyms/stand-ins.ts";
import { codeAt, isAlphanumeric } from "../../../text/characters.ts";
import { Dictionary } from "../../literals/dictionary.ts";
import { before, matchesAt, type Span, sticky } from "../../patterns.ts";
import { WORD_START } from "../personal/edges.ts";
import { endsName, nameStart } from "./dotted-names.ts";
import { isGeneric, isKnownEnding, isMachineLike, ownedDomain } from "./names.ts";
import { PACKAGE_ROOTS, PRIVATE_ENDINGS } from "./vocabulary.ts";

/** A `suffix` is a domain of one label, such as `corp`, which is a name only with a host before it. */
type Kind = "short-name" | "domain" | "suffix";

const AT_WORD_START = sticky(WORD_START);
const IN_PACKAGE = before(String.raw`(?<![\w.])(?:com|org|net|io)\.(?:[a-z]\w{0,40}\.){0,8}`);
const BEFORE_PID = sticky(String.raw`\[\d{1,10}\]: `);
const CONTAINER_ID = /^[\da-f]{12}$/;

/** The domains and short names that are replaced wherever they stand. */
export class KnownHosts {
  private readonly dictionary: Dictionary<Kind>;

  /** `learned` are whole names, as a first reading found them. All are in lower case. */
  constructor(domains: readonly string[], learned: readonly string[]) {
    const given = domains.map((domain): [string, Kind] => [domain, domain.includes(".") ? "domain" : "suffix"]);
    const taught = learned.filter((name) => !domains.includes(name)).flatMap(lessonsOf);
    this.dictionary = new Dictionary([...taught, ...given], true);
  }

  get names(): string[] {
    return this.dictionary.texts;
  }

  /** The short name that starts at `at`, or the whole name around the domain that does. */
  nameAt(text: string, at: number): Span | undefined {
    let start = at;
    const end = this.dictionary.matchAt(text, at, (_, to, kind) => {
      if (isAlphanumeric(codeAt(text, to)) || !matchesAt(AT_WORD_START, text, at)) return false;
      if (kind === "short-name") return !isOtherName(text, at, to);
      start = text[at - 1] === "." ? nameStart(text, at) : at;
      return kind === "domain" || (start < at && endsName(text, to, true));
    });
    return end < 0 ? undefined : { start, end };
  }
}

/** It is part of a Java package or a pseudonym, or a program's tag. */
function isOtherName(text: string, start: number, end: number): boolean {
  const before = text[start - 1];
  if (before === "." && matchesAt(IN_PACKAGE, text, start)) return true;
  return matchesAt(BEFORE_PID, text, end) || (before === "-" && touchesStandIn(text, start, end));
}

/** What a name teaches: its domain and its short name, where those are unusual enough to be nothing else. */
function lessonsOf(name: string): [string, Kind][] {
  const labels = name.split(".");
  const [first = "", last = ""] = [labels[0], labels.at(-1)];
  const domain = ownedDomain(name);
  const lessons: [string, Kind][] = [];
  if (domain !== undefined && !domain.split(".").every(isGeneric)) lessons.push([domain, "domain"]);
  // `corp.example` could be anything until a host stands under it. A provider's names share no domain of their own.
  else if (labels.length > 2)
    lessons.push([domain !== undefined && isKnownEnding(last) ? labels.slice(1).join(".") : name, "domain"]);
  // The `globex` of `globex.com` is a word, and no machine.
  const namesOwner = domain === name && !PRIVATE_ENDINGS().has(last) && !/\d/.test(first);
  const isUnusualWord = first.length > 3 && !isGeneric(first) && !PACKAGE_ROOTS().has(first) && /[a-z]{2}/.test(first);
  if (!namesOwner && (isMachineLike(first) || isUnusualWord || CONTAINER_ID.test(name)))
    lessons.push([first, "short-name"]);
  return lessons;
}
