// The scanner looks at every second byte. It reduces the four bytes there to five bits each, and looks that "gram" up in
// a bitmap, so its cost does not grow with the number of keywords. Each keyword has a gram for each of the two
// alignments. A gram may hang over the keyword's ends, and is a wildcard there.
import { ANCHORS, allocate, BY_BYTE, BY_TRIGRAM, fold, GRAMS } from "./memory";

/** A probe is a keyword to compare with the text. These are the offsets of its words. */
export const NEXT: i32 = 0;
export const BYTES: i32 = 4;
export const LENGTH: i32 = 8;
export const OFFSET: i32 = 12;
export const OWNER: i32 = 16;

/** How rare each class of byte is in logs: space, then a to z (p shares with the digits, z with the colon). */
const RARITY: usize = memory.data<u8>([
  3, 4, 5, 5, 5, 3, 6, 6, 6, 4, 8, 7, 5, 4, 3, 4, 2, 9, 4, 4, 4, 5, 7, 7, 7, 7, 4, 7, 8, 6, 8, 7,
]);

/** The list of probes for a trigram, which is the first three bytes of a gram (side 0) or the last three (side 1). */
export function listFor(trigram: i32, side: i32): i32 {
  return BY_TRIGRAM + (((((trigram * 0x2545f491) >>> 20) << 1) | side) << 2);
}

/** Takes keywords that end with LF, or with CR to go on to the next owner. */
export function addKeywords(start: i32, length: i32): void {
  let owner = 0;
  let word = start;
  for (let at = start; at < start + length; at++) {
    const byte = load<u8>(at);
    if (byte === 10 || byte === 13) {
      if (at > word) addKeyword(word, at - word, owner);
      if (byte === 13) owner++;
      word = at + 1;
    } else store<u8>(at, i8x16.extract_lane_u(fold(i8x16.splat(byte)), 0));
  }
}

function addKeyword(word: i32, length: i32, owner: i32): void {
  const first: i32 = load<u8>(word);
  if (length === 1) {
    addProbe(BY_BYTE + (first << 2), word, length, 0, owner);
    store<u8>(ANCHORS + (first & 15), i32(load<u8>(ANCHORS + (first & 15))) | (1 << ((first >> 4) & 7)));
  } else if (length === 2) {
    const pair = ((first & 31) << 5) | (load<u8>(word + 1) & 31);
    for (let any = 0; any < 32; any++) {
      store<i32>(GRAMS + (((pair << 5) | any) << 2), -1);
      store<i32>(GRAMS + (((any << 10) | pair) << 2), -1);
      addProbe(listFor((pair << 5) | any, 0), word, length, 0, owner);
      addProbe(listFor((pair << 5) | any, 1), word, length, -1, owner);
    }
  } else {
    addGram(word, length, rarestGram(word, length, 0), owner);
    addGram(word, length, rarestGram(word, length, -1), owner);
  }
}

function rarestGram(word: i32, length: i32, first: i32): i32 {
  let best = first;
  let bestScore = 0;
  for (let offset = first; offset <= length - 3; offset += 2) {
    let score = 0;
    for (let at = max(offset, 0); at < min(offset + 4, length); at++) score += load<u8>(RARITY + classAt(word + at));
    if (score > bestScore) best = offset;
    bestScore = max(score, bestScore);
  }
  return best;
}

function addGram(word: i32, length: i32, offset: i32, owner: i32): void {
  const side = offset < 0 ? 1 : 0;
  const trigram = trigramAt(word + offset + side);
  addProbe(listFor(trigram, side), word, length, offset, owner);
  if (side === 0) allow(trigram, offset + 3 < length ? 1 << classAt(word + offset + 3) : -1);
  else for (let any = 0; any < 32; any++) allow((any << 10) | (trigram >> 5), 1 << (trigram & 31));
}

function allow(trigram: i32, classes: i32): void {
  store<i32>(GRAMS + (trigram << 2), load<i32>(GRAMS + (trigram << 2)) | classes);
}

function addProbe(list: i32, word: i32, length: i32, offset: i32, owner: i32): void {
  // Two wildcards of one keyword can share a list, and it must be reported once.
  const last = load<i32>(list);
  if (last !== 0 && load<i32>(last, BYTES) === word && load<i32>(last, OFFSET) === offset) return;
  const probe = allocate(20);
  store<i32>(probe, last, NEXT);
  store<i32>(probe, word, BYTES);
  store<i32>(probe, length, LENGTH);
  store<i32>(probe, offset, OFFSET);
  store<i32>(probe, owner, OWNER);
  store<i32>(list, probe);
}

function classAt(at: i32): i32 {
  return load<u8>(at) & 31;
}

export function trigramAt(at: i32): i32 {
  return (classAt(at) << 10) | (classAt(at + 1) << 5) | classAt(at + 2);
}
