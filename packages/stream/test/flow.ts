// Runs the flow on bytes in memory.
import { resolveCleanOptions } from "@logrinse/core/engine";
import { cleanLog, emptyTally, portableDeflate, rewrite } from "../src/internal/flow.ts";
import { cut, drain } from "./chunks.ts";

const options = resolveCleanOptions({});
export const platform = { deflate: portableDeflate };

/** The cleaned bytes, the problems as `kind name: reason`, and the counts. */
export async function cleanAll(stored: Uint8Array, { sizes = [1 << 20], name = "in", ...reading } = {}) {
  const problems: string[] = [];
  const onProblem = ({ kind, name, reason }) => problems.push(`${kind} ${name}: ${reason}`);
  const tally = emptyTally();
  const input = { name, bytes: () => cut(stored, sizes) };
  const edit = (log) => cleanLog(log, { options, platform, tally });
  const { bytes, error } = await drain(rewrite(input, edit, { platform, onProblem, ...reading }));
  if (error) throw error;
  return { bytes, problems, tally };
}
