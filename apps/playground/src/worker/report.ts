import { createSha256, type Report } from "@logrinse/core/report";
import { type CleanedFile, type Cleaning, drain, pacedStream } from "./clean-files.ts";
import type { Pace } from "./job.ts";

/** The files whose digests their audit has. Hashing waits until a report is asked for. */
const hashed: WeakSet<CleanedFile> = new WeakSet();

/** The run's report, with the digests of its files. */
export async function reportOf({ files, audit }: Cleaning, pace: Pace): Promise<Report> {
  const due = files.filter((file: CleanedFile): boolean => file.problem === undefined && !hashed.has(file));
  const total = due.reduce(
    (sum: number, { original, saved }: CleanedFile): number => sum + original.size + saved.size,
    1,
  );
  let done = 0;

  async function sha256(blob: Blob): Promise<string> {
    const hash = createSha256();
    await drain(
      pacedStream(blob, (read: number): Promise<void> => pace((done + read) / total)),
      hash.update,
    );
    done += blob.size;
    return hash.digest();
  }

  for (const file of due) {
    const digests = { original: await sha256(file.original), cleaned: await sha256(file.saved) };
    if (!hashed.has(file)) audit.digests(file.original.name, digests);
    hashed.add(file);
  }
  return audit.report();
}
