import type { Line, Mark } from "./rule.ts";

/** The part of a container runtime's line that the program wrote. */
interface Fragment {
  readonly line: Line;
  readonly stream: string;
  readonly start: number;
  readonly end: number;
  readonly partial: boolean;
}

export const PARTIAL_KEYWORDS: readonly string[] = [" stdout P ", " stderr P ", '","stream":', '", "stream":'];

/** How much of the input, in characters, one rejoined line may cover. */
export const PARTIAL_REACH: number = 1 << 20;

/** Lines of the other stream may come between two fragments. */
const MAX_BETWEEN: number = 64;
const CRI: RegExp = /^\d{4}-\S{15,40} (stdout|stderr) ([PF])(?: |$)/;
const DOCKER_START: RegExp = /^\{ ?"log": ?"/;

function fragmentOf(line: Line): Fragment | undefined {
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
  return fragments.length > 1 ? new RejoinedLine(fragments) : undefined;
}

/** Reads as the first fragment's envelope around the text of them all. */
export class RejoinedLine implements Line {
  readonly text: string;
  /** The fragments that must not start a line of their own. One that ends an overlong line starts the next. */
  readonly inner: readonly Line[];
  private readonly pieces: { readonly line: Line; readonly at: number; readonly from: number; readonly to: number }[];
  private readonly last: Line;

  constructor(fragments: readonly Fragment[]) {
    let text = "";
    this.pieces = fragments.map(({ line, start, end }: Fragment, index: number) => {
      const piece = { line, at: text.length, from: index === 0 ? 0 : start, to: end };
      if (index === fragments.length - 1) piece.to = line.text.length;
      text += line.text.slice(piece.from, piece.to);
      return piece;
    });
    this.text = text;
    this.inner = fragments.slice(1, -1).map((fragment: Fragment): Line => fragment.line);
    this.last = (fragments.at(-1) as Fragment).line;
  }

  next(): Line | undefined {
    return this.last.next();
  }

  lookAhead(): Line | undefined {
    return this.last.lookAhead();
  }

  hide(start: number, end: number, mark: Mark): void {
    const whole: Mark = { ...mark, value: mark.value ?? this.text.slice(start, end) };
    const rest: Mark = { rule: mark.rule, value: whole.value, replacement: "", continued: true };
    let hidden = false;
    for (let index = this.pieceAt(start); (this.pieces[index]?.at ?? end) < end; index++) {
      const { line, at, from, to } = this.pieces[index] as (typeof this.pieces)[number];
      const [first, last] = [from + Math.max(0, start - at), Math.min(to, from + end - at)];
      if (first >= last) continue;
      line.hide(first, last, hidden ? rest : whole);
      hidden = true;
    }
  }

  private pieceAt(offset: number): number {
    let low = 0;
    for (let high = this.pieces.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if ((this.pieces[middle]?.at as number) <= offset) low = middle;
      else high = middle;
    }
    return low;
  }
}
