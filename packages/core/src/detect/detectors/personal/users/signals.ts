import { isStandIn } from "../../../../redact/pseudonyms/stand-ins.ts";
import { isCommonWord } from "../../../../redact/sweep/common-words.ts";
import { wordSet } from "../../../patterns.ts";
import type { ValueSignal } from "../value-signals.ts";

const NOBODY =
  wordSet(`root nobody daemon www-data system localsystem anonymous unknown none null nil undefined true false n na
not preauth invalid illegal redacted filtered masked hidden string str int public default shared all any me self`);

/** Everyday words that are also accounts which people sign in to. */
const USUAL_ACCOUNTS = wordSet("admin administrator guest test oracle postgres mysql");

const ALREADY_CLEANED: ValueSignal = {
  name: "already-cleaned",
  holds: ({ value }) => isStandIn(value),
  samples: ["user=«user-9b61b1f1074c»"],
  nearMisses: ["user=«user-17»"],
};

/** Against a name that its context leaves no doubt of. */
export const NO_ACCOUNT: readonly ValueSignal[] = [
  {
    name: "no-person",
    holds: ({ value }) => NOBODY().has(value.toLowerCase()),
    samples: ["user=«root»", "login=«true»"],
    nearMisses: ["user=«rooted»"],
  },
  ALREADY_CLEANED,
  {
    name: "measure",
    holds: ({ value }) =>
      /^(?:\d{4}-\d\d-\d\d.*|\d+[.:][\d.]+[a-z]{0,2}|\d+m\d+\.\d+s|\d+(?:[mnu]?s|[kmg]b)|0x[\da-f]+|_+|x{3,})$/i.test(
        value,
      ),
    samples: ["user «0m1.204s»", "cpu user=«12.5»%", "login=«2025-03-04»"],
    nearMisses: ["user=«7nina»"],
  },
  {
    name: "class-name",
    holds: ({ value }) => /^(?:[a-z_]{1,40}\.){2,12}(?:[A-Z][a-z]{1,30}){2,8}$/.test(value),
    samples: ["reporter=«shop.views.PlainReporter»"],
    nearMisses: ["user=«pat.j.Doe»"],
  },
];

/** Against the next word of a sentence, too. */
export const NO_ACCOUNT_IN_SENTENCE: readonly ValueSignal[] = [
  ...NO_ACCOUNT,
  {
    name: "number-or-id",
    holds: ({ value }) => /^\d+$|_\d{1,20}_\d/.test(value),
    samples: ["users: «42»", "token for «job_1741_0004»"],
    nearMisses: ["User «nina42»"],
  },
  {
    name: "everyday-word",
    holds: ({ value }) => !USUAL_ACCOUNTS().has(value) && value.split(/[._-]/).every(isCommonWord),
    samples: ["User «authentication» failed", "started by «cron-job»"],
    nearMisses: ["User «admin» left"],
  },
  {
    name: "adverb-or-participle",
    holds: ({ value }) =>
      /^(?:[a-z]+n't|[a-z]{3,16}(?:arily|ically|fully|ately|ently)|[a-z]+-(?:defined|supplied|provided|specified|initiated))$/i.test(
        value,
      ),
    samples: ["user «temporarily» locked", "for «vendor-supplied» keys"],
    nearMisses: ["User «emily» left"],
  },
];
