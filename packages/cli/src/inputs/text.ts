import { ByteReader, binaryKind, createDecoder, decodeChunks, looksLikeText } from "@logrinse/stream/bytes";
import { hasForeignWord } from "./foreign.ts";
import type { Place } from "./place.ts";
import type { Log } from "./types.ts";

/** Most logs show what they are at once. One that starts garbled gets the longer look. */
const SAMPLE_SIZES: readonly number[] = [4096, 1024 * 1024];
const WATCHED_BYTES = 4 * 1024 * 1024;
const PADDING_STEP = 1024 * 1024;

/** True for a start that is whole lines of text, so that a live input need not be waited for. */
export function isLiveText(head: Uint8Array): boolean {
  const last = head.at(-1) === 0 ? head.at(-2) : head.at(-1);
  const lines = head.includes(0x0a) || head.includes(0x0d);
  return (
    lines && (last === 0x0a || !head.includes(0)) && binaryKind(head) === undefined && looksLikeText(createSample(head))
  );
}

function createSample(head: Uint8Array): Uint8Array {
  const decoder = createDecoder();
  return Buffer.concat([...decoder.push(head), ...decoder.end()]);
}

/** Opens bytes as a log, or reports that they are binary. */
export async function openText(reader: ByteReader, place: Place): Promise<Log | undefined> {
  const kind = binaryKind(await reader.peek(1));
  const decoder = createDecoder(place.options.encoding);
  const text = new ByteReader(decodeChunks(reader, decoder));
  const padding = await text.skipNuls();
  const onlyNuls = padding > 0 && (await text.peek(1)).length === 0;
  if (kind !== undefined || onlyNuls || !(await isText(text, place.live))) {
    place.report("binary", `not checked, since it is ${kind ?? "binary"}; --skip-binary or --exclude passes over it`);
    return undefined;
  }
  const { name, mtime, depth } = place;
  const chunks = untilDamage(padding, text, place);
  return { name, member: depth > 0, encoding: decoder.encoding(), mtime, chunks, encode: decoder.encode };
}

async function isText(text: ByteReader, live: boolean): Promise<boolean> {
  for (const size of SAMPLE_SIZES) {
    const sample = await text.peek(size, live ? isLiveText : undefined);
    if (looksLikeText(sample.subarray(0, size))) return true;
  }
  return false;
}

async function* untilDamage(padding: number, text: ByteReader, place: Place): AsyncGenerator<Uint8Array> {
  const { encoding, onHint } = place.options;
  let watching = encoding === undefined && onHint !== undefined;
  for (let left = padding; left > 0; left -= PADDING_STEP) yield Buffer.alloc(Math.min(left, PADDING_STEP));
  try {
    for (let chunk = await text.next(); chunk !== undefined; chunk = await text.next()) {
      if (watching && text.position - chunk.length - padding < WATCHED_BYTES && hasForeignWord(chunk)) {
        watching = false;
        onHint?.(`${place.name}: some text is neither UTF-8 nor Western; if it reads wrongly, name its --encoding`);
      }
      yield chunk;
    }
  } catch (error) {
    place.fail(error, "damaged");
  }
}
