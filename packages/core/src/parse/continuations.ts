const DOTTED_NAME = String.raw`(?:[\w$]{1,80}\.){0,20}`;
const THROWN = String.raw`${DOTTED_NAME}(?:[A-Z][\w$]{0,80})?(?:Exception|Error|Throwable|Warning|Interrupt|Exit|Fault|Failure|Timeout)(?:\$\w{1,80}|\x60\d\[[^\]]{1,200}\])?(?: \[\w{1,80}\]| \(\w{1,20}\))?(?::|$)`;
const EXCEPTION_STARTS = [
  THROWN,
  String.raw`[a-z]\w{0,40}\.${DOTTED_NAME}[A-Z][\w$]{0,80}: `,
  "Exception in thread |Caused by:|Unhandled [Ee]xception[.:]|Uncaught |panic: |fatal error: |thread .{1,200} panicked at ",
];
const TRACE_PARTS = [
  // Java and .NET
  String.raw`at [\w$.<>/]{1,300} ?\(|\.\.\. \d+ (?:more|common frames)|Suppressed: |Wrapped by: |---> |--- End of `,
  // Python
  String.raw`Traceback \(|During handling of the above|The above exception was|Stack \(most recent|Exception ignored |File "`,
  // Go
  String.raw`goroutine \d+ |created by \S|\[signal SIG|exit status \d+$|runtime stack:|\.\.\.additional frames|panic\(`,
  String.raw`[\w./@%-]{1,200}\.(?:\(\*?[\w.[\]]{1,100}\)\.)?[\w.[\]]{1,100}\([^()]{0,400}\)$`,
  // Node, PHP and Rust
  String.raw`Node\.js v\d|\(Use \x60node |Require stack:|Emitted '\w+' event|\^+$|#\d+ (?:/|\{main|0x|\[internal)`,
  "Stack ?[Tt]race:|[Ss]tack backtrace:|Backtrace:|note: run with ",
  // The ends of an indented dump, and of a key block
  String.raw`[{[]$|[}\])][}\]),;> ]{0,20}$|-----(?:BEGIN|END) |[A-Za-z\d+/]{64,76}={0,2}$|REDACTED-[\w-]+$`,
];
const SOURCE_PLACE = String.raw`(?:file://|node:|[A-Z]:\\|/)\S{1,400}:\d+$`;
const MAX_MESSAGE_LINES = 30;

interface TracePatterns {
  readonly exception: RegExp;
  readonly part: RegExp;
  readonly sourcePlace: RegExp;
}

let compiled: TracePatterns | undefined;

function patterns(): TracePatterns {
  compiled ??= {
    exception: new RegExp(`^(?:${EXCEPTION_STARTS.join("|")})`),
    part: new RegExp(`^(?:${TRACE_PARTS.join("|")})`),
    sourcePlace: new RegExp(`^${SOURCE_PLACE}`),
  };
  return compiled;
}

/** Whether a line starts with a space or a tab. */
export function isIndented(line: string): boolean {
  const first = line.charCodeAt(0);
  return first === 32 || first === 9;
}

/** Whether a line, seen alone, is indented or part of a stack trace or key block. */
export function continuesRecord(line: string): boolean {
  if (isIndented(line)) return true;
  const { exception, part, sourcePlace } = patterns();
  return part.test(line) || exception.test(line) || sourcePlace.test(line);
}

/** Follows the lines under one head, since some parts of a trace can be told only by what stands above them. */
export class TraceContext {
  private place: "outside" | "traceback" | "message" | "source" | "key" | "go" = "outside";
  private messageLines = 0;

  reset(): void {
    this.place = "outside";
  }

  /** Whether the next line, which is neither blank nor a head, continues the record. */
  continues(line: string): boolean {
    const { place } = this;
    if (isIndented(line)) {
      if (place === "source" || (place === "message" && /^\s{1,16}at /.test(line))) this.place = "outside";
      return true;
    }
    if (place === "key" && /^(?:[A-Za-z\d+/=]{1,8192}$|[A-Z][\w-]{1,40}: )/.test(line)) return true;
    if (place === "go" && /^[\w./@%-]{1,200}\.\S/.test(line)) return true;
    const { exception, part, sourcePlace } = patterns();
    if (part.test(line)) {
      if (line.startsWith("Traceback")) this.place = "traceback";
      else if (line.startsWith("-----BEGIN")) this.place = "key";
      else if (line.startsWith("goroutine")) this.place = "go";
      else if (line.startsWith("-----END") || place === "message") this.place = "outside";
      return true;
    }
    if (exception.test(line) || (place === "traceback" && /^[\w.<>]{1,200}(?::|$)/.test(line))) {
      this.place = "message";
      this.messageLines = 0;
      return true;
    }
    if (place === "message" && this.messageLines++ < MAX_MESSAGE_LINES && /^[\w[("'`*-][^\0-\b\ufffd]*$/.test(line)) {
      return true;
    }
    this.place = sourcePlace.test(line) ? "source" : "outside";
    return place === "source" || this.place === "source";
  }
}
