import { type CleanOptions, LogrinseError } from "@logrinse/core";
import { type CleanedBlock, createSweep } from "@logrinse/core/engine";
import { version } from "@logrinse/core/package.json";
import { type Audit, createAudit, type FileAudit, type FileReport } from "@logrinse/core/report";
import { binaryKind } from "@logrinse/stream/internal/bytes";
import { hasForeignWord, isArchive, portableDeflate } from "@logrinse/stream/internal/flow";
import { CleanStream, type CleanStreamOptions, DamageError } from "@logrinse/stream/web";
import { MAX_BYTES } from "../limits.ts";
import { CleanedLog } from "./cleaned-log.ts";
import type { Pace } from "./job.ts";
import type { CleanRequest } from "./protocol.ts";
import { storedBytes } from "./snapshot.ts";

/** Enough to hold every signature of a binary file. */
const HEAD_BYTES: number = 512;
/** A file is read in steps this small, so that progress moves and cancel is heard. */
const STEP_BYTES: number = 256 * 1024;
/** How far into a log words in another encoding are looked for, as on the command line. */
const WATCHED_BYTES: number = 4 * 1024 * 1024;

export class TooLarge extends Error {}

export interface CleanedFile {
  readonly original: File;
  readonly log: CleanedLog;
  /** The result as it is saved: in the original's encoding, and gzip if that was. */
  readonly saved: Blob;
  readonly report?: FileReport;
  readonly problem?: string;
  readonly foreign: boolean;
}

export interface Cleaning {
  readonly files: readonly CleanedFile[];
  readonly audit: Audit;
}

/** A blob's bytes, with a pause after each step. */
export function pacedStream(blob: Blob, pause: (read: number) => Promise<void>): ReadableStream<Uint8Array> {
  let read = 0;
  return new ReadableStream({
    async pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
      await pause(read);
      if (read >= blob.size) return controller.close();
      const bytes = new Uint8Array(await blob.slice(read, read + STEP_BYTES).arrayBuffer());
      read += bytes.length;
      controller.enqueue(bytes);
    },
  });
}

export async function drain(stream: ReadableStream<Uint8Array>, take: (bytes: Uint8Array) => unknown): Promise<void> {
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) await take(next.value);
}

/** The page shows each file as one log, so it takes no archive, compressed or not. */
async function refusedKind(file: File): Promise<string | undefined> {
  const kind = binaryKind(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
  if (kind !== undefined) return kind;
  async function* bytes(): AsyncGenerator<Uint8Array> {
    yield new Uint8Array(await file.slice(0, STEP_BYTES).arrayBuffer());
  }
  const archive = await isArchive({ name: file.name, bytes }, { platform: { deflate: portableDeflate } });
  return archive ? "an archive" : undefined;
}

function refuse(kind: string | undefined): void {
  if (kind === undefined) return;
  const advice = /(?:an|tar|zip) archive|xz |zstd /.test(kind)
    ? "the command line reads it"
    : "export it as text first";
  throw new LogrinseError(`not checked, since it is ${kind}; ${advice}`);
}

/** Says why a file could not be read. Any other fault is not the file's, and is thrown on. */
function problemOf(error: unknown): string {
  if (error instanceof DamageError) return `${error.message}; the result holds only what could be read`;
  // A stream knows no name for its file, and the page puts the real one first.
  if (error instanceof LogrinseError) return error.message.replace(/^the input: /, "");
  if (!(error instanceof DOMException) || error.name === "AbortError") throw error;
  return "cannot be read; it is a folder, or it was moved or changed, so open the file again";
}

/** Cleans every file under one key and one audit, as one run of the command line does. */
export async function cleanFiles(request: CleanRequest, pace: Pace): Promise<Cleaning> {
  const { files, encoding } = request;
  const stored = storedBytes(files);
  if (stored > MAX_BYTES) throw new TooLarge();
  const total = Math.max(1, stored * (request.sweep ? 2 : 1));
  let done = 0;
  let textBytes = 0;

  /** Gives the file's problem, if it has one. */
  async function read(file: File, options: CleanStreamOptions, parts?: Uint8Array[]): Promise<string | undefined> {
    let share = done / total;
    function onBlock(block: CleanedBlock): void {
      textBytes += block.input.length;
      if (textBytes > MAX_BYTES) throw new TooLarge();
      options.onBlock?.(block);
    }
    function pause(bytes: number): Promise<void> {
      share = (done + bytes) / total;
      return pace(share);
    }
    try {
      refuse(await refusedKind(file));
      const cleaned = pacedStream(file, pause).pipeThrough(new CleanStream({ ...options, encoding, onBlock }));
      // One step of gzip can hold a great deal of text, so the output is paced too.
      await drain(cleaned, (bytes: Uint8Array): Promise<void> => {
        parts?.push(bytes);
        return pace(share);
      });
      return undefined;
    } catch (error) {
      return problemOf(error);
    } finally {
      done += file.size;
    }
  }

  let options: CleanOptions = request.options;
  if (request.sweep) {
    const sweep = createSweep();
    const onBlock = ({ edits }: CleanedBlock): void => sweep.learn(edits);
    for (const file of files) await read(file, { ...options, decompress: true, onBlock });
    options = { ...options, swept: sweep.values() };
    textBytes = 0;
  }

  // The report counts suspects, as that of the command line does.
  options = { ...options, listSuspects: true };
  const audit = createAudit({
    command: "clean",
    options,
    rotation: true,
    toolVersion: version,
    settings: { encoding },
  });
  const cleaned: CleanedFile[] = [];
  for (const original of files) {
    const log = new CleanedLog();
    const parts: Uint8Array[] = [];
    let audited: FileAudit | undefined;
    let foreign = false;
    const open = (): FileAudit => (audited ??= audit.file(original.name, { mtime: original.lastModified }));
    const onBlock = (block: CleanedBlock): void => {
      open().push(block);
      foreign ||= encoding === undefined && log.bytes < WATCHED_BYTES && hasForeignWord(block.input);
      log.add(block);
    };
    const problem = await read(original, { ...options, onBlock }, parts);
    if (problem === undefined) open();
    else audit.skip(original.name, problem);
    cleaned.push({ original, log, saved: new Blob(parts as BlobPart[]), report: audited?.end(), problem, foreign });
  }
  await pace(1);
  return { files: cleaned, audit };
}
