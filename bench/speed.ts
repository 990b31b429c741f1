import type { Peer } from "./job.ts";
import { JOBS } from "./jobs.ts";
import { isInstalled, type Measure, measure, quoted, summarise } from "./measure.ts";
import { SERVER_JOBS } from "./server-jobs.ts";

/** What to run. */
export interface Settings {
  readonly megabytes: number;
  readonly runs: number;
  readonly only: string;
}

/** Runs each job and its peers in turn, and prints a table. */
export async function compareSpeed({ megabytes, runs, only }: Settings): Promise<void> {
  console.log("| job | MB/s | peak MB | peer | its MB/s | ratio | floor |\n|---|---|---|---|---|---|---|");
  for (const job of [...SERVER_JOBS, ...JOBS].filter(({ name }): boolean => name.includes(only))) {
    const input = job.input(megabytes).map(quoted).join(" ");
    await job.check(job.command(input), megabytes);
    const peers = job.peers.filter(({ program }: Peer): boolean => isInstalled(program));
    const commands = [job, ...peers].map((each): string => each.command(input));
    const rounds = Array.from({ length: runs }, (): Measure[] => commands.map((command: string) => measure(command)));
    const medianOf = (at: number): Measure => summarise(rounds.map((round: Measure[]) => round[at] as Measure));
    const rate = ({ seconds }: Measure): string => (megabytes / seconds).toFixed(0);
    const ours = medianOf(0);
    for (const peer of job.peers) {
      const theirs = peers.includes(peer) ? medianOf(peers.indexOf(peer) + 1) : undefined;
      const ratio = (theirs?.seconds ?? 0) / ours.seconds;
      const floor = peer.floor === undefined ? "" : `${peer.floor}x`;
      const cells = theirs
        ? [rate(theirs), `${ratio.toFixed(2)}x`, `${floor}${ratio < (peer.floor ?? 0) ? " MISSED" : ""}`]
        : ["not installed", "skipped", floor];
      const peak = ours.peakMegabytes?.toFixed(0) ?? "?";
      console.log(`| ${[`\`${job.name}\``, rate(ours), peak, peer.program, ...cells].join(" | ")} |`);
    }
  }
}
