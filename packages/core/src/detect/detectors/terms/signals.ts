import { isCommonWord } from "../../../redact/sweep/common-words.ts";
import type { Candidate, Signal } from "../../candidate.ts";
import { matchAt, matchesAt, sticky } from "../../patterns.ts";

// A term also counts inside a longer word, as in `globexcorp`. These say where that word is another one.

/** Between two parts of an identifier: `ann|Lee`, `ACME|Client`, `acme|2`. Scripts without case have no spaces either. */
const PART_EDGE = sticky(
  String.raw`(?<![\p{Ll}\p{Lu}\p{N}])|(?![\p{Ll}\p{Lu}\p{N}\p{M}])|(?<=\p{Ll})\p{Lu}|(?<=\p{Lu})\p{Lu}\p{Ll}|(?<=\p{N})\P{N}|(?<=\P{N})\p{N}|(?<=\\[nrt]|%[\dA-Fa-f]{2})`,
  "u",
);
const WORD_AROUND = sticky(String.raw`(?<=(\p{L}{0,40}))(\p{L}{0,80})`, "u");
const RUN_AROUND = sticky(String.raw`(?<=([A-Za-z\d]{0,16}))([A-Za-z\d]{0,20})`);
const ALONE_IN_PROSE = sticky(String.raw`(?<=(?<![^\s"'(])\p{Lu})\p{Ll}{1,40}(?![^\s"',.:;!?)])`, "u");

function edgesOf({ text, start, end }: Candidate): number {
  return Number(matchesAt(PART_EDGE, text, start)) + Number(matchesAt(PART_EDGE, text, end));
}

function writtenOf({ text, start, end }: Candidate): string {
  return text.slice(start, end);
}

export const NOT_THE_TERM: readonly Signal[] = [
  {
    name: "part-of-a-number",
    holds: ({ text, start, end }) =>
      /^\d+$/.test(text.slice(start, end)) &&
      (/\d\.?$/.test(text.slice(Math.max(start - 2, 0), start)) || /^\.?\d/.test(text.slice(end, end + 2))),
    samples: ["at 10:00:00.«48213»", "size «48213»7"],
    nearMisses: ["customer_«48213».log"],
  },
  {
    name: "too-short-inside-a-word",
    holds(candidate): boolean {
      const written = writtenOf(candidate);
      const needed = written.length < 4 || /[^\p{L}\p{N}\p{M}]|\d$/u.test(written) ? 2 : Number(written.length < 7);
      return edgesOf(candidate) < needed;
    },
    samples: ["pl«ann»ed", "«Ann Lee»son", "ph«arma»cy", "«cust12»3"],
    nearMisses: ["«ann»Smith", "«acme»corp", "my«initech»db"],
  },
  {
    name: "another-word",
    holds(candidate): boolean {
      if (edgesOf(candidate) === 2) return false;
      const { text, start, end } = candidate;
      const [, head = "", rest = ""] = matchAt(WORD_AROUND, text, start) ?? [];
      return (
        isCommonWord(head + rest) ||
        (end - start < 7 && matchesAt(ALONE_IN_PROSE, text, start + 1) && rest.length - (end - start) < 4)
      );
    },
    samples: ["«Anna»bel wrote", "the «stat»us", "Dr «Martin»ez,"],
    nearMisses: ["«globex»corp", "«Globex»Billing"],
  },
  {
    name: "random-letters",
    holds({ text, start, end }): boolean {
      if (end - start > 5) return false;
      const [, head = "", rest = ""] = matchAt(RUN_AROUND, text, start) ?? [];
      return ((head + rest).match(/\d[A-Za-z]|[a-z][A-Z](?![a-z]{2})/g)?.length ?? 0) > 3;
    },
    samples: ["id=x7Qz9K«Ann»4fT0bLw2Zq"],
    nearMisses: ["new «Ann»BillingServiceV2Impl"],
  },
];
