import { address, type Random, seeded, timeOf } from "./random.ts";

/** A line of a made-up log, and what it means. */
export interface Entry {
  readonly line: string;
  readonly time: string;
  readonly level: string;
  readonly message: string;
  /** The line after cleaning, with `<ip>` and `<email>` for pseudonyms. */
  readonly cleaned: string;
}

/** Makes the same lines each time that it is called. */
export type Log<Item = Entry> = () => (index: number) => Item;

const WORDS: readonly string[] = (
  "request completed cache refreshed worker started queue drained batch stored order placed invoice sent retry " +
  "scheduled connection closed session opened index rebuilt upstream replied shard moved config loaded job finished"
).split(" ");
/** A session's id would be a secret, beyond the stated share. */
const SUBJECTS: readonly string[] = WORDS.filter((word: string): boolean => word !== "session");

const password = (random: Random): string => `pw${random(2 ** 31).toString(36)}!7`;

/** One of 200 sentences, with numbers in it, of about this length. */
function sentence(random: Random, length: number): string {
  const kind = random(200);
  let text = `${SUBJECTS[kind % SUBJECTS.length]} id=${10000 + random(90000)} in ${1 + random(999)}ms`;
  for (let at = kind; text.length < length - 4; at += 1 + (kind % 7)) text += ` ${WORDS[at % WORDS.length]}`;
  return text;
}

function textEntry(index: number, label: string, message: string, cleaned: string): Entry {
  const time = timeOf(index);
  const head = `${time} [${label}] `;
  return { line: head + message, time, level: label.toLowerCase(), message, cleaned: head + cleaned };
}

/** 100-byte lines: 10% hold a random IP, 5% a user, 1% an email, 1% an artifact and 0.2% a password. */
export const textLog: Log = () => {
  const random = seeded(1);
  return (index: number): Entry => {
    const draw = random(1000);
    let [extra, cleaned] = ["", ""];
    if (draw < 100) [extra, cleaned] = [` from ${address(1 + random(2 ** 24 - 1))}`, " from <ip>"];
    else if (draw < 150) extra = cleaned = ` User ada${random(5000)}`;
    else if (draw < 160) [extra, cleaned] = [` to buyer${random(100000)}@example.com`, " to <email>"];
    else if (draw < 170) [extra, cleaned] = [` end-of-line${random(1000)}`, " "];
    else if (draw < 172) [extra, cleaned] = [` password=${password(random)}`, " password=REDACTED-password"];
    const label = ["ERROR", "WARNING", "DEBUG", "DEBUG"][random(20)] ?? "INFO";
    const text = sentence(random, 71 - label.length - extra.length);
    return textEntry(index, label, text + extra, text + cleaned);
  };
};

/** Every line has a new IP, a new secret and a new template. */
export const novelLog: Log = () => {
  const random = seeded(2);
  const word = (): string => String.fromCharCode(...Array.from({ length: 5 }, (): number => 97 + random(26)));
  return (index: number): Entry => {
    const text = `x${word()} x${word()} x${word()} from`;
    const message = `${text} ${address(index + 1)} password=${password(random)}`;
    return textEntry(index, "INFO", message, `${text} <ip> password=REDACTED-password`);
  };
};

/** 200-byte lines, 2% of them at level error. */
export const jsonLog: Log = () => {
  const random = seeded(3);
  return (index: number): Entry => {
    const [time, level, message] = [timeOf(index), random(50) === 0 ? "error" : "info", sentence(random, 62)];
    const fields = { service: "billing", pid: 4000 + random(99), route: `/orders/${random(1e6)}`, status: 200 };
    const line = JSON.stringify({ time, level, msg: message, ...fields, ms: random(999) });
    return { line, time, level, message, cleaned: line };
  };
};

/** The combined access format. */
export const accessLog: Log = () => {
  const random = seeded(4);
  return (index: number): Entry => {
    const time = `${timeOf(index).slice(0, 19)}Z`;
    const message = `GET /${WORDS[random(WORDS.length)]}/${random(1e6)} HTTP/1.1`;
    const head = `${address(random(2 ** 24))} - - [${time.slice(8, 10)}/Mar/2025:${time.slice(11, 19)} +0000]`;
    const agent = '"https://example.com/" "Mozilla/5.0 (X11; Linux x86_64)"';
    const line = `${head} "${message}" ${[404, 500][random(50)] ?? 200} ${random(50000)} ${agent}`;
    return { line, time, level: "", message, cleaned: line };
  };
};

/** A log's entries, up to a size. */
export function* entriesOf<Item extends { readonly line: string }>(log: Log<Item>, megabytes: number): Generator<Item> {
  const entryAt = log();
  for (let index = 0, bytes = 0; bytes < megabytes * 1e6; index++) {
    const entry = entryAt(index);
    bytes += entry.line.length + 1;
    yield entry;
  }
}
