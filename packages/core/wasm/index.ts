export { addKeywords } from "./keywords";
export { allocate, HASH, INPUT, LINES } from "./memory";
export { countLines, scan } from "./scan";
export { compress, hmac } from "./sha256";
