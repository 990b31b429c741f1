import {
  anyNumber,
  anyText,
  either,
  type Fields,
  listOf,
  oneOf,
  optional,
  recordOf,
  type Schema,
  storedObjectOf,
  textLike,
  trueOrFalse,
  wholeNumber,
} from "../schema/shapes.ts";
import { COUNT_NAMES, findingKinds } from "./counts.ts";
import type * as Saved from "./types.ts";

/** A saved report. A new key takes one line here, and is optional, since earlier reports lack it. */
export function reportSchema(): Schema {
  const [count, place, text, flag] = [wholeNumber(0), wholeNumber(1), anyText(), trueOrFalse()];
  const texts = listOf(text);
  const hex = textLike(/^[0-9a-f]{16,64}$/, "hex digits");
  const time = textLike(/^[+-]?\d{4,6}-\d\d-\d\dT[\d:.]{8,40}Z$/, "a UTC time");
  const kind = oneOf(findingKinds());
  const counts = Object.fromEntries(COUNT_NAMES.map((name) => [name, count])) as Fields<Saved.LogCounts>;
  const finding = storedObjectOf<Saved.ReportFinding>({
    kind,
    rule: text,
    line: place,
    column: place,
    length: count,
    fingerprint: optional(hex),
    inBaseline: optional(flag),
  });
  const first = storedObjectOf<Saved.FirstPlace>({ file: text, line: place });
  const rules = listOf(storedObjectOf<Saved.RuleCount>({ rule: text, kind, count }));
  const statement = storedObjectOf<Saved.StatementCount>({
    id: text,
    statement: text,
    position: count,
    kind,
    rule: text,
    count,
    first,
  });
  const secret = storedObjectOf<Saved.RotationEntry>({
    fingerprint: hex,
    rule: text,
    count,
    fileCount: count,
    files: texts,
    firstSeen: optional(time),
    lastSeen: optional(time),
    names: optional(texts),
    first: optional(first),
  });
  const options = storedObjectOf<Saved.ReportOptions>({
    skip: texts,
    split: text,
    pii: texts,
    tagUsers: flag,
    sweep: flag,
    standard: texts,
    rules: texts,
    formats: texts,
    secretKeys: texts,
    allow: count,
    customHmac: optional(hex),
    maxFindings: count,
    field: optional(texts),
    mask: optional(text),
    strict: optional(flag),
    decisions: optional(storedObjectOf<NonNullable<Saved.ReportOptions["decisions"]>>({ hide: texts, keep: texts })),
    settings: recordOf(either(text, anyNumber(), flag, texts)),
  });
  return storedObjectOf<Saved.Report>({
    version: count,
    totals: storedObjectOf<Saved.Totals>({ files: count, ...counts, skipped: count, suspects: optional(count) }),
    command: oneOf(["clean", "check"]),
    toolVersion: optional(text),
    shard: optional(storedObjectOf<Saved.Shard>({ index: place, count: place })),
    keyId: optional(hex),
    options,
    rules,
    files: listOf(
      storedObjectOf<Saved.FileReport>({
        file: text,
        ...counts,
        tags: count,
        suspects: optional(count),
        findings: listOf(finding),
      }),
    ),
    skipped: listOf(storedObjectOf<Saved.SkippedFile>({ file: text, reason: text, expected: optional(flag) })),
    digests: listOf(storedObjectOf<Saved.FileDigests>({ file: text, cleanedSha256: optional(hex), originalHmac: hex })),
    rotation: optional(storedObjectOf<Saved.RotationList>({ complete: flag, secrets: listOf(secret) })),
    known: optional(listOf(storedObjectOf<Saved.KnownCount>({ name: text, count, searched: flag }))),
    statements: optional(listOf(statement)),
    baseline: optional(storedObjectOf<Saved.BaselineCounts>({ rules, invalid: count })),
  });
}
