import { createUserPseudonyms } from "../../../redact/pseudonyms/names.ts";
import type { Detector } from "../../detector.ts";
import { Dictionary } from "../../literals/dictionary.ts";
import { literalsOf } from "../../literals/spellings.ts";
import { matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import { isWholeWord, touchesStandIn } from "./edges.ts";
import type { Sought } from "./entries.ts";
import { valuesDetector } from "./values.ts";

const PROGRAM_TAG = sticky(String.raw`\[\d{1,10}\]: `);

/** The detectors for what a first reading has learned. They come after all others, so that a value's own context names it. */
export function sweptDetectors(swept: readonly (Sought & Pick<Detector, "kind">)[], key: Uint8Array): Detector[] {
  const description = "A value that was found elsewhere in the input.";
  const secrets = swept.filter(({ kind }) => kind === "secret").map(({ value, rule }) => ({ value, rule }));
  const users = swept.filter(({ kind, rule }) => kind === "personal" && rule === "user").map(({ value }) => value);
  return [
    ...(secrets.length > 0 ? [valuesDetector({ name: "swept-secret", description }, secrets)] : []),
    ...(users.length > 0 ? [{ name: "swept-user", description, ...userNames(users, key) }] : []),
  ];
}

function userNames(users: readonly string[], key: Uint8Array): Omit<Detector, "name" | "description"> {
  const pseudonymOf = createUserPseudonyms(key);
  const dictionary = new Dictionary(
    users.map((name) => [name, name] as const),
    true,
  );

  function find(view: View): number {
    const { text } = view;
    dictionary.search(text, (start, end, value) => {
      if (!isWholeWord(text, start, end) || matchesAt(PROGRAM_TAG, text, end) || touchesStandIn(text, start, end))
        return false;
      view.propose({ start, end, value, rule: "user", binding: "shape", replacement: pseudonymOf(value) });
      return true;
    });
    return text.length;
  }

  return { kind: "personal", keywords: [], literals: dictionary.texts.flatMap(literalsOf), find };
}
