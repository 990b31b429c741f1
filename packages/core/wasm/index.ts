export { addKeywords } from "./keywords";
export { useLiterals } from "./literals";
export { allocate, HASH, INPUT, LINES } from "./memory";
export { addOwner } from "./places";
export { countLines, scan } from "./scan";
export { compress, hmac } from "./sha256";
export { addShape, useShapes } from "./shapes";
export { listWords, WORD_CLASSES, WORDS } from "./words";
