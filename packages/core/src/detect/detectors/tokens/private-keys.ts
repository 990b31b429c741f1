import type { Detector } from "../../detector.ts";
import { endAt, isAlphanumeric, matchAt, type Span, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";

const RULE = "private-key";
const LABEL = "[A-Z\\d ]{0,24}(?:PRIVATE KEY|SECRET KEY|Static key V1)(?: BLOCK)?";
const BEGIN = sticky(`-{1,5} ?BEGIN ${LABEL} ?-{4,5}|Private-Lines: \\d{1,3}`, "i");
const HEADER = /(?:Proc-Type|DEK-Info|Version|Comment|Charset): /;
/** A key on one line has spaces, or nothing, where its line ends were. */
const INLINE_HEADER = sticky(String.raw` ?(?:Proc-Type|DEK-Info): \S{1,80}`);
const INLINE_PIECE = sticky(String.raw`(?:[ \t,|]|\\{1,8}[rn]){0,40}([A-Za-z\d+/=]{1,4096})`);
const FULL_LINE = 40;
/** A log's head, and headers such as `Proc-Type:`, may stand between the first line and the body. */
const MOST_GAPS = 5;

/** A key whose body goes on in the next line. */
interface OpenKey {
  /** Some of the body has been seen. */
  readonly begun: boolean;
  /** How many lines without any have come in a row. */
  readonly gaps: number;
  readonly firstLength: number;
  /** A diff adds it, so the `+` before each line is no Base64. */
  readonly isAdded: boolean;
  /** Where the last line of the body started. */
  readonly column?: number;
}

function find(view: View, at: number): number {
  const from = endAt(BEGIN, view.text, at);
  if (from < 0) return at + 1;
  const body = inlineBody(view.text, from);
  if (body && view.layers.at(at) === undefined) view.propose({ ...body, rule: RULE, binding: "shape" });
  const end = body?.end ?? from;
  if (view.text.length - end < 200 && !view.text.includes("END ", end)) {
    const isAdded = /\+-{1,4}$/.test(view.text.slice(Math.max(0, at - 5), at));
    view.follow({ begun: body !== undefined, gaps: 0, firstLength: view.text.length, isAdded });
  }
  return end;
}

function inlineBody(text: string, from: number): Span | undefined {
  let at = from;
  for (let header = endAt(INLINE_HEADER, text, at); header >= 0; header = endAt(INLINE_HEADER, text, at)) at = header;
  let start = -1;
  for (let piece = matchAt(INLINE_PIECE, text, at); piece; piece = matchAt(INLINE_PIECE, text, at)) {
    const content = piece[1] as string;
    const end = at + piece[0].length;
    const isLast = start >= 0 && /^(?:\s|\\{1,8}[rn]){0,8}-{4}/.test(text.slice(end, end + 40));
    if (content === "REDACTED" || (content.length < 16 && !isLast && !looksEncoded(content))) break;
    if (start < 0) start = end - content.length;
    at = end;
  }
  return start < 0 ? undefined : { start, end: at };
}

/** Each line may carry a prefix of its own, such as a timestamp, so only its last run of Base64 is looked at. */
function resume(view: View, key: OpenKey): OpenKey | undefined {
  const { text } = view;
  if (/-{4} ?(?:END|BEGIN) |Private-MAC/.test(text) && !/[A-Za-z\d+/=]-{5}END /.test(text)) return undefined;
  const afterGap = { ...key, gaps: key.gaps + 1 };
  // YAML puts an empty line after each line of a quoted string.
  if (key.begun && text.trim() === "") return key.gaps === 0 ? afterGap : undefined;
  const last = lastRun(text);
  const run =
    key.isAdded && last.start < last.end && text[last.start] === "+" ? { ...last, start: last.start + 1 } : last;
  const content = text.slice(run.start, run.end);
  const isAlone = /^[\s"'>+|#]*$/.test(text.slice(0, run.start));
  const isHeader = HEADER.test(text);
  if (isHeader || (!key.begun && content.length < 16 && (isAlone || run.start <= key.firstLength))) {
    const isOnlyHead = content === "" || /[\dZF:\]]\s*$/.test(text.slice(-8));
    return key.gaps < MOST_GAPS && (isHeader || isOnlyHead) ? afterGap : undefined;
  }
  const isInLine = run.start === key.column && content.length % 4 === 0;
  const isLastLine = content !== "" && (looksEncoded(content) || isInLine || (isAlone && !(key.begun && key.gaps > 0)));
  if (!(content.length >= FULL_LINE || isLastLine) || text.includes("REDACTED-private-key")) return undefined;
  view.propose({ ...run, rule: RULE, binding: "shape", continued: key.begun });
  return text.includes("-END ") ? undefined : { ...key, begun: true, gaps: 0, column: run.start };
}

function looksEncoded(run: string): boolean {
  return (
    /^[^=]*[A-Za-z\d+/]=+$|^=.{4}$/.test(run) || (run.length >= 8 && /[a-z][A-Z]/.test(run) && /[A-Z]{2}|\d/.test(run))
  );
}

/** The last run of Base64 on a line, before any closing quote. In a JSON record, the longest one. */
function lastRun(text: string): Span {
  if (text.startsWith("{")) {
    const found = /"([A-Za-z\d+/]{40,128}={0,2}|[A-Za-z\d+/]{2,128}={1,2})(?:\\n)?"/.exec(text);
    return found
      ? { start: found.index + 1, end: found.index + 1 + (found[1] as string).length }
      : { start: 0, end: 0 };
  }
  let end = text.includes("-----END ") ? text.indexOf("-----END ") : text.length;
  if (/["'] \+$/.test(text.slice(-3))) end -= 2;
  while (end > 0 && " \t\"',;\\".includes(text.charAt(end - 1))) end--;
  if (text.startsWith("\\n", end - 2)) end -= 2;
  let start = end;
  while (start > 0 && (isAlphanumeric(text.charCodeAt(start - 1)) || "+/=".includes(text.charAt(start - 1)))) start--;
  return { start, end };
}

export function privateKeys(): Detector<OpenKey> {
  return {
    name: RULE,
    kind: "secret",
    description: "The body of a PEM, OpenSSH, PGP, PuTTY or OpenVPN private key: on many lines, on one, or cut short.",
    keywords: ["-BEGIN ", "- BEGIN ", "-BEGIN%20", "-BEGIN+", "Private-Lines:"],
    // Its first line may be an escaped string of its own, as a program prints each line of a key.
    readsEscaped: true,
    find,
    resume,
    samples() {
      const [begin, end] = ["BEGIN", "END"].map((edge) => `-----${edge} EC PRIVATE ${"KEY"}-----`);
      const body = "bWFkZS11cCBrZXk".repeat(4);
      const hidden = `REDACTED-${RULE}`;
      return {
        examples: [
          { text: `${begin}\n${body}\nZW5k\n${end}`, cleaned: `${begin}\n${hidden}\n${hidden}\n${end}` },
          { text: `{"pem":"${begin}\\n${body}\\n${end}\\n"}`, cleaned: `{"pem":"${begin}\\n${hidden}\\n${end}\\n"}` },
          { text: `${begin} ${body} ZW5k ${end}`, cleaned: `${begin} ${hidden} ${end}` },
          { text: `${begin}\n${body}\n[INFO] ready`, cleaned: `${begin}\n${hidden}\n[INFO] ready` },
        ],
        nearMisses: [`-----BEGIN CERTIFICATE-----\n${body}`, `the file must start with ${begin} and does not`],
      };
    },
  };
}
