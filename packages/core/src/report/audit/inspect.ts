import type { CleanedBlock, Edit, Finding, NotedBlock } from "../../clean/block.ts";
import { createLocator } from "../../clean/locator.ts";
import { lineAround, statementsOf } from "../../review/cleaned-lines.ts";
import type { Statement } from "../../review/statement.ts";
import { TextCursor } from "../../text/cursor.ts";
import { countLineEnds } from "../../text/line-ends.ts";
import { eachStretch } from "../../text/stretches.ts";
import { findQuotedPasswords, findUnlabelled } from "./lines.ts";
import { createSkimmer, type Skimmed, type Skimming } from "./skim.ts";

// The part of an audit that reads text. It needs one block and nothing else, so it runs where the block was cleaned.

/** What an audit asks about its next blocks. Plain data. */
export interface Inspection {
  /** The labels that a line may start with, or none. */
  readonly standard: readonly string[];
  readonly statements: boolean;
  /** Absent until the log's first lines have shown its layout. */
  readonly skimming: Skimming | undefined;
}

/** The answers. Lines are counted from 0 in the block. */
export interface BlockFacts {
  /** The line, column and length of each edit. */
  readonly places: Int32Array;
  /** The code points after the last line end. */
  readonly tail: number;
  /** Lines of the input that have "password" in quotes. */
  readonly quoted: readonly number[];
  /** Lines of the output that break the standard, and how many it has in all, where there is a standard. */
  readonly unlabelled: readonly number[];
  readonly outputLines: number;
  /** One for each edit that `isHiding`, if they were asked for. */
  readonly statements: readonly Statement[];
  readonly skimmed: Skimmed | undefined;
}

export interface InspectedBlock extends CleanedBlock {
  readonly facts?: BlockFacts;
}

/** Whether an edit is the start of a secret or of a personal value. */
export function isHiding({ kind, continued }: Edit): boolean {
  return !continued && (kind === "secret" || kind === "personal");
}

export function inspectBlock(block: NotedBlock, { standard, statements, skimming }: Inspection): BlockFacts {
  const { input, output, edits } = block;
  const places = placesOf(block);
  const skimmer = skimming && createSkimmer(skimming, linesOfSecrets(edits, places));
  const quoted: number[] = [];
  const unlabelled: number[] = [];
  let outputLines = 0;
  const counted = { bytes: 0, lines: 0 };

  function checkQuotes(text: string, start: number): void {
    findQuotedPasswords(text, block.maskPattern, (line) => {
      counted.lines += countLineEnds(input.subarray(counted.bytes, start));
      counted.bytes = start;
      quoted.push(counted.lines + line);
    });
  }

  const isUnchanged = edits.length === 0;
  if (!isUnchanged) eachStretch(input, checkQuotes);
  if (isUnchanged || skimmer || standard.length > 0) {
    eachStretch(output, (text, start) => {
      if (isUnchanged) checkQuotes(text, start);
      if (standard.length > 0) outputLines += findUnlabelled(text, standard, (at) => unlabelled.push(outputLines + at));
      skimmer?.push(text);
    });
  }
  return {
    places,
    tail: tailOf(input),
    quoted,
    unlabelled,
    outputLines,
    statements: statements ? statementsOf(block, edits.filter(isHiding), "call") : [],
    skimmed: skimmer?.skimmed,
  };
}

function placesOf(block: CleanedBlock): Int32Array {
  const findings: Finding[] = block.edits.length > 0 ? createLocator().locate(block) : [];
  const places = new Int32Array(findings.length * 3);
  for (const [at, { line, column, length }] of findings.entries()) {
    places[at * 3] = line - 1;
    places[at * 3 + 1] = column;
    places[at * 3 + 2] = length;
  }
  return places;
}

function tailOf(input: Uint8Array): number {
  const cursor = new TextCursor(input, lineAround(input, input.length).start);
  cursor.unitAt(input.length);
  return cursor.points;
}

/** The lines of the output, which has one more for each split, on which a secret was hidden. */
export function linesOfSecrets(edits: readonly Edit[], places: Int32Array): Set<number> {
  const lines = new Set<number>();
  let splits = 0;
  for (const [at, { kind }] of edits.entries()) {
    if (kind === "secret") lines.add((places[at * 3] as number) + splits);
    if (kind === "split") splits++;
  }
  return lines;
}
