import type { Detector } from "../../detector.ts";
import { before, endAt, matchAt, matchesAt, sticky } from "../../patterns.ts";
import { nextPosition, type Position, positionAfter } from "../../values/position.ts";
import { proposeValue } from "../../values/propose.ts";
import { readArgument, readBare, type Value, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";

const raw = String.raw;
const RULE = "script-password";
/** Commands that read a secret from their input. */
const READERS = raw`sudo -k?S|-password-stdin|-stdin-password|\b(?:ch|smb)?passwd\b(?![./])|kinit|cryptsetup|-passphrase-fd|--with-token|realm join|adcli|secret (?:create|set)|openconnect|vault login -|pgpass|base64(?! -[dD])`;
const READER = sticky(raw`[^|\n]{0,400}?(?<![\w/.])(?:-?(?:${READERS})|/usr/s?bin/chpasswd|\S{0,80}\.pgpass)`);
const ECHO = sticky(raw`(?:echo|printf) (?:-[ne]{1,2} |["']?%s(?:\\{1,2}n)?["']? )?`);
const WORD_START = before(raw`^|[^\w-]`);
const PIPE = sticky(raw` ?(?:\|(?!\|)|>>?(?= ?\S{0,80}pgpass)) ?`);
const HERE_STRING = sticky("<<< ?");
const READER_BEFORE = before(raw`(?:${READERS})[^\n|;]{0,400}`);
/** `set -x` prints each command of a pipeline on a line of its own, in either order. */
const TRACE = sticky(raw`\+{1,8} `);
const IN_TRACE = before(raw`(?:^|\s)\+{1,8} `);
const TRACED_COMMAND = before(raw`(?:^|\s)\+{1,8} [^|]{0,400}`);

function find(view: View, at: number): number {
  const { text } = view;
  const hereString = endAt(HERE_STRING, text, at);
  if (hereString >= 0) {
    if (matchesAt(READER_BEFORE, text, at))
      proposePiped(view, readEchoed(view, hereString), text.slice(Math.max(0, at - 400), at));
    return hereString;
  }
  const start = matchesAt(WORD_START, text, at) ? endAt(ECHO, text, at) : -1;
  if (start < 0) return matchesAt(TRACED_COMMAND, text, at) ? proposeEchoBelow(view) : at + 1;
  const value = readEchoed(view, start);
  const isTraced = value.after === text.length && matchesAt(IN_TRACE, text, at);
  const next = isTraced ? traced(view, view.lookAhead()) : positionAfter(PIPE, { view, at: value.after });
  const reader = next && matchAt(READER, next.view.text, next.at)?.[0];
  if (reader) proposePiped(view, value, reader);
  return start;
}

/** Where the command of the next line of a trace starts. */
function traced(view: View, next: View | undefined): Position | undefined {
  const position = next && nextPosition(view, next);
  // The two lines may share their `+` with the time before it.
  return (
    positionAfter(TRACE, position) ??
    (position && matchesAt(IN_TRACE, position.view.text, position.at) ? position : undefined)
  );
}

function proposeEchoBelow(view: View): number {
  const below = matchesAt(READER, view.text.slice(-400), 0)
    ? positionAfter(ECHO, traced(view, view.next()))
    : undefined;
  const value = below && readEchoed(below.view, below.at);
  // The next command may as well report on this one.
  if (below && value && !value.text.includes(" ")) proposePiped(below.view, value, view.text, "loose");
  return view.text.length;
}

function readEchoed(view: View, at: number): Value {
  const bare = readArgument(view, at) ?? readBare(view, at);
  const pipe = bare.quote === "" ? bare.text.search(/\|(?:sudo|chpasswd|passwd|docker|kinit)/) : -1;
  return pipe < 0 ? bare : valueIn(view.text, at, at + pipe);
}

/** `chpasswd` reads `user:password`, and a pgpass entry has four fields before its own. */
function proposePiped(view: View, value: Value, reader: string, binding: "firm" | "loose" = "firm"): void {
  const fields = /pgpass/.test(reader) ? /^(?:[^:]{1,80}:){4}/ : /chpasswd/.test(reader) ? /^[\w.-]{1,40}:/ : /^/;
  // Anything may be encoded, so that needs a value that speaks for itself.
  const isEncoded = reader.endsWith("base64");
  const skipped = isEncoded
    ? (/^[\w.@-]{1,64}:/.exec(value.text)?.[0].length ?? 0)
    : fields.exec(value.text)?.[0].length;
  if (skipped === undefined) return;
  proposeValue(view, valueIn(view.text, value.start + skipped, value.end, value.quote, value.after), {
    rule: RULE,
    binding: isEncoded ? "faint" : binding,
  });
}

export function pipeDetector(): Detector {
  const hidden = `REDACTED-${RULE}`;
  return {
    name: "piped-secret",
    kind: "secret",
    description: "What a script echoes into a command that reads a secret, on one line or as `set -x` prints it.",
    keywords: [
      "echo ",
      "printf ",
      "<<<",
      "-stdin",
      "sudo -S",
      "chpasswd",
      "kinit ",
      "--with-token",
      "-passphrase-fd",
      "cryptsetup ",
    ],
    ignores: "digits",
    find,
    samples: () => ({
      examples: [
        { text: "echo Tulip7 | sudo -S true", cleaned: `echo ${hidden} | sudo -S true` },
        {
          text: "+ echo Tulip7\n+ docker login --password-stdin",
          cleaned: `+ echo ${hidden}\n+ docker login --password-stdin`,
        },
        { text: "+ chpasswd\n+ echo ann:Tulip7", cleaned: `+ chpasswd\n+ echo ann:${hidden}` },
      ],
      nearMisses: [
        "echo done | tee build.log",
        "+ echo Tulip7\n+ cat /etc/passwd",
        "+ docker login --password-stdin\n+ echo done",
      ],
    }),
  };
}
