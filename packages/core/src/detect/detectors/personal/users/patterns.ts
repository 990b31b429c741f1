import { QUOTE, WORD_START } from "../edges.ts";
import { ACCOUNT, MORE_NAMES } from "./names.ts";

export const BARE: string = `(${ACCOUNT})`;
export const OPENING: string = `(?:""|${QUOTE}|[\`‘“«])`;
export const QUOTED: string = `${OPENING}(${ACCOUNT}${MORE_NAMES})(?=${QUOTE}|[\`’”»@$])`;
export const BRACKETED: string = String.raw`[<[(]${QUOTE}?${BARE}(?=${QUOTE}?[>\]),@/])`;

/** Before a name that only what follows it gives away. */
export const TOKEN_START: string = String.raw`${WORD_START}(?<![._+-]|[^\0-\x7f])`;

/** After a name: it is not a key, a call or the start of a path. */
export const ALONE: string = String.raw`(?![={]|\((?!uid=|\d)|://|::|/[a-z])`;

/** The start of an IP address. */
export const HOST: string = String.raw`(?:\d{1,3}\.\d{1,3}\.\d|[0-9a-f]{0,4}:[0-9a-f]{0,4}:)`;
