import { GENERIC, knownFormats, PLAIN } from "../../formats/catalog.ts";
import type { BuiltInFormat, Format } from "../../formats/format.ts";
import { findAnchor, shapeRounds } from "../../formats/generic/anchors.ts";
import { inferFormat } from "../../formats/generic/infer.ts";
import { continuesRecord, isIndented, TraceContext } from "../continuations.ts";
import { withDirective } from "../syntax/directives.ts";
import { GLANCE, type Head } from "../syntax/head.ts";
import { type FormatReaders, firstHead, guessHead, readersOf } from "../syntax/readers.ts";
import type { Layout, LayoutFormat } from "./layout.ts";

/** One line of the sample, and the format that claims it. */
interface Claim {
  readonly line: string;
  readonly continues: boolean;
  by: FormatReaders | undefined;
  head: Head | undefined;
}

const MAX_INFERRED = 3;
/** A doubtful format must have this share of the lines that could be heads. */
const DOUBTFUL_SHARE = 0.8;

function claimLines(
  lines: readonly string[],
  candidates: readonly FormatReaders[],
): { claims: Claim[]; headed: Set<FormatReaders> } {
  const claims: Claim[] = [];
  const headed = new Set<FormatReaders>();
  const trace = new TraceContext();
  let context = GLANCE;
  let onlyJson = true;
  for (const line of lines) {
    let head: Head | undefined;
    const by = candidates.find((readers: FormatReaders): boolean => {
      head =
        readers.own || !isIndented(line) || (onlyJson && readers.format.syntax === "json")
          ? guessHead(readers, line, context)
          : undefined;
      return head !== undefined;
    });
    onlyJson &&= by?.format.syntax === "json";
    const header = by ? undefined : candidates.find((each: FormatReaders): boolean => each.header?.test(line) === true);
    if (header !== undefined) {
      headed.add(header);
      context = { ...context, directives: withDirective(context.directives, line) };
      continue;
    }
    // The lines of an exception's message may be heads that are not yet known, so each line is judged alone too.
    const isHead = head !== undefined || /^\[?\d{4}-\d\d-/.test(line);
    const continues = !isHead && trace.continues(line) && (continuesRecord(line) || !hasTime(line));
    if (!continues) trace.reset();
    claims.push({ line, continues, by, head });
  }
  return { claims, headed };
}

function hasTime(line: string): boolean {
  return findAnchor(line, shapeRounds()[0] as string[]) !== undefined;
}

function claimedBy(claims: readonly Claim[], readers: FormatReaders | undefined): Claim[] {
  return claims.filter((claim: Claim): boolean => claim.by === readers);
}

/** Gives a format the unclaimed lines that these readers of its accept. */
function claimRest(claims: readonly Claim[], by: FormatReaders, readers: FormatReaders["main"]): Claim[] {
  return claimedBy(claims, undefined).filter((claim: Claim): boolean => {
    claim.head = firstHead(readers, claim.line, GLANCE);
    claim.by = claim.head && by;
    return claim.head !== undefined;
  });
}

function release(claims: readonly Claim[]): void {
  for (const claim of claims) [claim.by, claim.head] = [undefined, undefined];
}

/** Whether a format has so much of the log that its doubtful matches can be believed. */
function isTrusted(readers: FormatReaders, open: readonly Claim[]): boolean {
  const mine = claimedBy(open, readers);
  const others = open.filter((claim: Claim): boolean => claim.by !== readers && !claim.head?.sure);
  if (!readers.format.weak && mine.some((claim: Claim): boolean => claim.head?.sure === true))
    return mine.length >= open.length * 0.3;
  const timed = mine.every((claim: Claim): boolean => claim.head?.time !== undefined);
  const rivals = others.filter((claim: Claim): boolean => claim.head !== undefined || hasTime(claim.line));
  const rest = timed ? others.length : open.length - mine.length;
  return mine.length >= rest && mine.length >= (mine.length + rivals.length) * DOUBTFUL_SHARE;
}

function inferRest(claims: readonly Claim[], open: readonly Claim[]): FormatReaders[] {
  const inferred: FormatReaders[] = [];
  while (inferred.length < MAX_INFERRED) {
    const linesOf = (some: readonly Claim[]): string[] =>
      claimedBy(some, undefined).map(({ line }: Claim): string => line);
    const hasHeads = claims.some((claim: Claim): boolean => claim.by !== undefined);
    const format = inferFormat(linesOf(open), hasHeads ? [] : linesOf(claims).filter(isIndented));
    if (format === undefined) break;
    const readers = readersOf(format);
    const won = claimRest(claims, readers, readers.main);
    const leading = won.every(
      ({ line, head }: Claim): boolean => head?.time !== undefined && line.indexOf(head.time) <= 1,
    );
    // Beside other heads, a line or two of a new layout are likelier to be damaged ones.
    const least = Math.max(open.length * 0.3, hasHeads ? 3 : 1);
    if (won.length === 0 || (won.length < least && !leading)) {
      release(won);
      break;
    }
    inferred.push(readers);
  }
  return inferred;
}

/** A text that merely holds a few heads is no log of theirs: calling its other lines garbled would put them at risk. */
function isMostlyHeads(claims: readonly Claim[], top: FormatReaders): boolean {
  const judged = claims.filter((claim: Claim): boolean => claim.head !== undefined || !claim.continues);
  const banner = judged.findIndex((claim: Claim): boolean => claim.head !== undefined);
  const heads = judged.filter((claim: Claim): boolean => claim.head !== undefined);
  if (top.own || top.format.freeText) return true;
  if (heads.length < 3 && banner > 10 * heads.length) return false;
  const timed = heads.some((claim: Claim): boolean => claim.head?.time !== undefined);
  return heads.length >= (judged.length - banner) * (timed ? 0.05 : 0.25);
}

/** Chooses a log's formats from its first lines, which are neither blank nor wrapped nor tagged. */
export function detectFormats(
  lines: readonly string[],
  ownFormats: readonly Format[],
  genericOnly: boolean,
): Pick<Layout, "name" | "formats"> {
  const builtIn = knownFormats().filter((format: BuiltInFormat): boolean => !format.envelope && !format.document);
  const candidates = genericOnly
    ? []
    : [
        ...ownFormats.map((format: Format) => readersOf(format, true)),
        ...builtIn.map((format: BuiltInFormat) => readersOf(format)),
      ];
  const { claims, headed } = claimLines(lines, candidates);
  const open = claims.filter((claim: Claim): boolean => !claim.continues);
  const seen = candidates.filter((readers: FormatReaders): boolean =>
    open.some((claim: Claim): boolean => claim.by === readers),
  );
  const trusted = new Set(seen.filter((readers: FormatReaders): boolean => isTrusted(readers, open)));
  release(open.filter(({ by, head }: Claim): boolean => by !== undefined && !trusted.has(by) && !head?.sure));
  for (const readers of trusted) claimRest(open, readers, [...readers.main, ...readers.also, ...readers.headLines]);
  const inferred = inferRest(claims, open);

  const size = (readers: FormatReaders): number => claimedBy(claims, readers).length;
  const found = [...seen, ...inferred].filter((readers: FormatReaders): boolean => size(readers) > 0);
  // A log that has only its header so far is still in that header's format.
  const used = found.length === 0 && open.length === 0 ? [...headed] : found;
  const [top] = used.toSorted((a: FormatReaders, b: FormatReaders): number => size(b) - size(a));
  if (top === undefined || (found.length > 0 && !isMostlyHeads(claims, top))) return { name: PLAIN, formats: [] };
  const formats = used.map(
    (readers: FormatReaders): LayoutFormat => ({
      format: readers.own || readers.format.name === GENERIC ? readers.format : readers.format.name,
      own: readers.own,
      trusted: trusted.has(readers) || readers === top,
    }),
  );
  return { name: top.format.name, formats };
}
