import { textIn } from "../detect/views/encodings.ts";

const SCHEME: RegExp = /^(?:bearer|basic|token|bot|apikey|oauth|splunk|ssws)[ +]{1,4}(?=\S)/i;
const QUOTED: RegExp = /^(["'`])(.+)\1$/s;
const DEEPEST: number = 4;

/**
 * What a hidden value is at heart, so that one credential has one fingerprint: without quotes or a scheme, with any
 * percent escapes, Base64 and hex undone, and without the user name of an encoded pair.
 * @example
 * credentialIn("Basic YW5uOlR1bGlwLTc3", "authorization"); // "Tulip-77"
 */
export function credentialIn(value: string, rule: string): string {
  // A key is the same key on many lines or on one, with or without its armour.
  if (rule === "private-key") return value.replace(/-----[A-Z0-9 ]{1,64}-----|\\{1,8}[nr]|[\s\\]/g, "");
  let text = value;
  for (let depth = 0; depth < DEEPEST; depth++) {
    const inner = unwrapped(text);
    if (inner === text) break;
    text = inner;
  }
  return text;
}

function unwrapped(text: string): string {
  const bare = (QUOTED.exec(text)?.[2] ?? text).replace(SCHEME, "");
  if (/%[\da-f]{2}/i.test(bare)) return percentDecoded(bare);
  // Short words and numbers spell text by chance too often.
  const decoded = bare.length >= 12 && !/^\d+$/.test(bare) ? textIn(bare) : undefined;
  if (decoded === undefined) return bare;
  // HTTP's `user:password`, a token as the user with no password, and SASL's fields between NULs.
  const pair = /^(?:([\w.@\\+-]{0,128}):|[^\0]{0,128}\0[^\0]{1,128}\0)(.*)$/s.exec(decoded);
  return (pair ? pair[2] || pair[1] : decoded.replace(/\r?\n$/, "")) || bare;
}

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
