import { createSha256, type Report } from "@logrinse/core/report";
import type { Cleaning, Output } from "./clean-files.ts";
import type { Pace } from "./job.ts";
import { stepsOf, storedBytes } from "./platform.ts";

/** The files whose digests their audit has. Hashing waits until a report is asked for. */
const hashed: WeakSet<Output> = new WeakSet();

async function atOnce(blob: Blob): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await blob.arrayBuffer()));
  return Array.from(digest, (byte: number): string => byte.toString(16).padStart(2, "0")).join("");
}

/** Much slower, for a page served over plain HTTP, which gets no Web Crypto. */
async function inSteps(blob: Blob, pause: (read: number) => Promise<void>): Promise<string> {
  const hash = createSha256();
  let read = 0;
  for await (const bytes of stepsOf(blob)) {
    hash.update(bytes);
    read += bytes.length;
    await pause(read);
  }
  return hash.digest();
}

/** The run's report, with the digests of its files. */
export async function reportOf({ outputs, audit }: Cleaning, pace: Pace): Promise<Report> {
  const due = outputs.filter((output: Output): boolean => !hashed.has(output));
  const total = 1 + storedBytes(due.flatMap(({ original, saved }: Output): File[] => (saved ? [original, saved] : [])));
  let done = 0;

  async function sha256(blob: Blob): Promise<string> {
    const digest = await (crypto.subtle
      ? atOnce(blob)
      : inSteps(blob, (read: number): Promise<void> => pace((done + read) / total)));
    done += blob.size;
    await pace(done / total);
    return digest;
  }

  for (const output of due) {
    if (!output.saved) continue;
    const digests = { original: await sha256(output.original), cleaned: await sha256(output.saved) };
    if (!hashed.has(output)) audit.digests(output.newName, digests);
    hashed.add(output);
  }
  return audit.report();
}
