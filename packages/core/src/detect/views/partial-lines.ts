import type { Fragment, Line } from "./line.ts";
import { inEnvelope, RejoinedLine } from "./rejoined-line.ts";

/** The part of a container runtime's line that the program wrote. */
interface Written extends Fragment {
  readonly stream: string;
  readonly partial: boolean;
}

export const PARTIAL_KEYWORDS: readonly string[] = [" stdout P ", " stderr P ", '","stream":', '", "stream":'];

/** Lines of the other stream may come between two fragments. */
const MAX_BETWEEN: number = 64;
const CRI: RegExp = /^\d{4}-\S{15,40} (stdout|stderr) ([PF])(?: |$)/;
const DOCKER_START: RegExp = /^\{ ?"log": ?"/;

function fragmentOf(line: Line): Written | undefined {
  const { text } = line;
  const cri = CRI.exec(text);
  if (cri !== null) {
    return { line, stream: cri[1] as string, start: cri[0].length, end: text.length, partial: cri[2] === "P" };
  }
  const start = DOCKER_START.exec(text)?.[0].length;
  const rest = start === undefined ? null : /", ?"stream": ?"(stdout|stderr)"/.exec(text);
  if (start === undefined || rest === null || rest.index < start) return undefined;
  const end = rest.index;
  let slashes = 0;
  while (text[end - 2 - slashes] === "\\") slashes++;
  return { line, stream: rest[1] as string, start, end, partial: text[end - 1] !== "n" || slashes % 2 === 0 };
}

/** The line that a container runtime cut into fragments, if `first` starts one. Marks on it go to the fragments. */
export function rejoin(first: Line): RejoinedLine | undefined {
  let last = fragmentOf(first);
  if (last?.partial !== true) return undefined;
  const fragments = [last];
  for (let line = first, between = 0; last.partial && between < MAX_BETWEEN; between++) {
    const following = line.lookAhead();
    const fragment = following && fragmentOf(following);
    if (fragment === undefined) break;
    line = fragment.line;
    if (fragment.stream !== last.stream) continue;
    fragments.push(fragment);
    last = fragment;
    between = 0;
  }
  return fragments.length > 1 ? new RejoinedLine(inEnvelope(fragments)) : undefined;
}
