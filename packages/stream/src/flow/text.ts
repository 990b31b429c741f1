import { endOfNuls } from "../chunks/bytes.ts";
import { DAMAGE, DamageError } from "../chunks/damage.ts";
import type { ByteReader } from "../chunks/reader.ts";
import { hasForeignWord } from "../encodings/foreign.ts";
import { isLiveText, TextReader } from "../encodings/text-reader.ts";
import type { Opened } from "./open.ts";
import type { Place } from "./place.ts";
import type { Log } from "./types.ts";

const LOOKAHEAD = 1024 * 1024;
const WATCHED_BYTES = 4 * 1024 * 1024;
const PADDING_STEP = 1024 * 1024;
/** Damage that leaves the text whole. */
const HARMLESS: readonly string[] = [DAMAGE.checksum, DAMAGE.trailing];

/** Stands among a log's chunks where its text breaks off. The line before it is unfinished, and cannot be judged. */
export const BREAK: Uint8Array = new Uint8Array(0);

/** Opens bytes as a log, or reports that they are not text. */
export async function openText(reader: ByteReader, { layers }: Opened, place: Place): Promise<Log | undefined> {
  const { encoding, lookahead = LOOKAHEAD } = place.options;
  const isText = place.route.length === 0 && place.input.isText?.() === true;
  const text = new TextReader(encoding, !isText);
  const source = decode(reader, text, layers.at(-1)?.gaps ?? [], place);
  const ahead: Uint8Array[] = [];
  let padding = 0;
  const isLive = isText || (place.live && isLiveText(await reader.peek(1)));
  for (let size = 0; size < (isLive ? 1 : lookahead); ) {
    const { done, value } = await source.next();
    if (done) break;
    // Rotation by copy and truncate can leave gigabytes of padding, which is counted and not kept.
    if (size === 0 && value !== BREAK && endOfNuls(value, 0) === value.length) padding += value.length;
    else {
      ahead.push(value);
      size += value.length;
      if (place.live && isLiveText(value)) break;
    }
  }
  text.judge();

  function isReported(): boolean {
    if (text.refusal) place.report("binary", `not checked, since it is ${text.refusal}`);
    return text.refusal !== undefined;
  }

  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let left = padding; left > 0; left -= PADDING_STEP) yield new Uint8Array(Math.min(left, PADDING_STEP));
    const watch = createEncodingWatch(place);
    for (let chunk = ahead.shift(); chunk !== undefined; chunk = ahead.shift()) yield watch(chunk);
    for (let next = await source.next(); !next.done; next = await source.next()) yield watch(next.value);
    if (isReported()) yield BREAK;
  }

  if (isReported()) return undefined;
  const { name, newName, mtime, route } = place;
  place.isPlain = layers.length === 0 && route.length === 0;
  return {
    name,
    newName,
    member: route.length > 0,
    label: false,
    plain: place.isPlain,
    encoding: text.decoder.encoding(),
    mtime,
    chunks: chunks(),
    isRefused: (): boolean => text.refusal !== undefined,
    encode: text.decoder.encode,
  };
}

/** The text up to its end, its damage or its refusal. */
async function* decode(reader: ByteReader, text: TextReader, gaps: number[], place: Place): AsyncGenerator<Uint8Array> {
  let isBroken = false;
  try {
    for (let chunk = await reader.next(); chunk !== undefined; chunk = await reader.next()) {
      let start = reader.position - chunk.length;
      while ((gaps[0] ?? reader.position) < reader.position) {
        const before = (gaps.shift() as number) - start;
        yield* [...text.push(chunk.subarray(0, before)), ...text.flush(), BREAK];
        chunk = chunk.subarray(before);
        start += before;
      }
      for (const part of text.push(chunk)) yield part;
      if (text.refusal) return;
    }
  } catch (error) {
    place.fail(error, "damaged");
    isBroken = !(error instanceof DamageError && HARMLESS.includes(error.message));
  }
  yield* text.end();
  if (isBroken || gaps.length > 0) yield BREAK;
}

/** Passes a log's chunks on, and hints once if its start seems to be in an encoding that was not named. */
function createEncodingWatch({ name, options }: Place): (chunk: Uint8Array) => Uint8Array {
  let left = options.encoding === undefined && options.onHint ? WATCHED_BYTES : 0;
  return (chunk: Uint8Array): Uint8Array => {
    if (left > 0 && !options.platform.isUtf8?.(chunk) && hasForeignWord(chunk)) {
      options.onHint?.({ name, kind: "encoding", reason: "some text is neither UTF-8 nor Western" });
      left = 0;
    }
    left -= chunk.length;
    return chunk;
  };
}
