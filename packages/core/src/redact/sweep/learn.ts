import type { Edit } from "../../clean/block.ts";
import type { SweptValue } from "../../clean/options.ts";
import { HostLearning } from "../../detect/detectors/hosts/learning.ts";
import { isTelling, SHORTEST_PIECE, SHORTEST_SECRET } from "../../detect/detectors/known/telling.ts";
import { detach } from "../../text/detach.ts";
import { credentialIn } from "../credential.ts";
import { isCommonWord, isNamesake } from "./common-words.ts";

/** The first reading of a sweep. */
export interface Sweep {
  /** Takes a block's edits. The order of blocks and files does not matter. */
  learn(edits: readonly Edit[]): void;
  /** What to pass as the `swept` option of the second reading. These are the hidden values: never show or save them. */
  values(): SweptValue[];
}

const SHORTEST_NAME = 4;
const LONGEST = 8192;
/** Quotes, and PostgreSQL's `$tag$`. */
const QUOTED = /^(\\{0,8}["'`]|\$\w{0,32}\$)(.+)\1$/s;
const JSON_SYNTAX = /" ?: ?["{[]|", ?"/;
/** No id, name or word has such a sign among its letters, or is a word with a capital and a number. */
const CHOSEN = /[A-Za-z\d][!@#$%^&*?]|[!#$^&*][A-Za-z\d]|^[A-Z][a-z]{2,20}[._-]?(?:[A-Za-z][a-z]{2,20}[._-]?)?\d{2,4}$/;
const DNS_LABEL = /^[a-z]{1,20}(?:[-.][a-z\d]{1,20}){1,8}$/;
const ENVIRONMENT = /^(?:prod|dev|stg|qa|uat|db|tls|svc|app|api|creds?|v?\d{1,2})$/;

/**
 * Learns secrets, user names and host names from where their context shows them, so that a second reading can remove them everywhere.
 * @example
 * const sweep = createSweep();
 * for (const block of blocks) sweep.learn(block.edits);
 * const cleaner = createByteCleaner({ ...options, swept: sweep.values() });
 */
export function createSweep(): Sweep {
  const secrets = new Map<string, string>();
  const names = new Set<string>();
  const hosts = new HostLearning();

  function learnSecret(edit: Edit): void {
    const { rule, continued } = edit;
    const written = edit.value.trim();
    if (written.length > LONGEST || !isSure(edit)) return;
    const bare = QUOTED.exec(written)?.[2] ?? written;
    // The password in `Basic YW5uOlR1bGlwLTc3` may stand bare elsewhere.
    for (const text of [bare, credentialIn(bare, rule)]) {
      const known = secrets.get(text);
      // The first rule by name wins, so that the order of reading cannot change the result.
      if (known === undefined ? isWorthSeeking(text, continued) : rule < known) secrets.set(detach(text), rule);
    }
  }

  return {
    learn(edits: readonly Edit[]): void {
      hosts.learn(edits);
      for (const edit of edits) {
        if (edit.kind === "secret") learnSecret(edit);
        if (edit.kind !== "personal" || edit.rule !== "user") continue;
        const name = edit.value.toLowerCase();
        if (!names.has(name) && isTelling(name, SHORTEST_NAME)) names.add(detach(name));
      }
    },
    values: (): SweptValue[] => [
      ...[...secrets.keys()]
        .sort()
        .map((value: string): SweptValue => ({ rule: secrets.get(value) as string, kind: "secret", value })),
      ...[...names].sort().map((value: string): SweptValue => ({ rule: "user", kind: "personal", value })),
      ...hosts.values(),
    ],
  };
}

function isWorthSeeking(text: string, isPiece: boolean): boolean {
  return isTelling(text, isPiece ? SHORTEST_PIECE : SHORTEST_SECRET) && !JSON_SYNTAX.test(text);
}

/** A wrong finding harms one line, but a wrong lesson harms all. */
function isSure({ rule, value, unsure }: Edit): boolean {
  if (rule === "suspect" || (unsure && !CHOSEN.test(value))) return false;
  return /pass/.test(rule) || !isResourceName(value);
}

/** `secret: shop-prod-db` names where a secret is kept. */
function isResourceName(value: string): boolean {
  if (!DNS_LABEL.test(value)) return false;
  const words = value.split(/[-.]/);
  return (
    words.filter((word) => ENVIRONMENT.test(word) || isCommonWord(word) || isNamesake(word)).length * 2 >= words.length
  );
}
