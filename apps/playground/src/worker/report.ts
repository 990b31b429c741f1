import { createSha256, type Report } from "@logrinse/core/report";
import { type CleanedFile, type Cleaning, drain, pacedStream } from "./clean-files.ts";
import type { Pace } from "./job.ts";

/** The files whose digests their audit has. Hashing waits until a report is asked for. */
const hashed: WeakSet<CleanedFile> = new WeakSet();

async function atOnce(blob: Blob): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await blob.arrayBuffer()));
  return Array.from(digest, (byte: number): string => byte.toString(16).padStart(2, "0")).join("");
}

/** Much slower, for a page served over plain HTTP, which gets no Web Crypto. */
async function inSteps(blob: Blob, pause: (read: number) => Promise<void>): Promise<string> {
  const hash = createSha256();
  await drain(pacedStream(blob, pause), hash.update);
  return hash.digest();
}

/** The run's report, with the digests of its files. */
export async function reportOf({ files, audit }: Cleaning, pace: Pace): Promise<Report> {
  const due = files.filter((file: CleanedFile): boolean => file.problem === undefined && !hashed.has(file));
  const total = due.reduce(
    (sum: number, { original, saved }: CleanedFile): number => sum + original.size + saved.size,
    1,
  );
  let done = 0;

  async function sha256(blob: Blob): Promise<string> {
    const digest = await (crypto.subtle
      ? atOnce(blob)
      : inSteps(blob, (read: number): Promise<void> => pace((done + read) / total)));
    done += blob.size;
    await pace(done / total);
    return digest;
  }

  for (const file of due) {
    const digests = { original: await sha256(file.original), cleaned: await sha256(file.saved) };
    if (!hashed.has(file)) audit.digests(file.original.name, digests);
    hashed.add(file);
  }
  return audit.report();
}
