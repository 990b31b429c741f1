const UNSEEN: RegExp = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const CONTROL_PICTURES: number = 0x2400;

/** Log text with its control characters made visible, so that none can hide or reorder the text beside it. */
export function visible(text: string): string {
  return text.replace(UNSEEN, (character: string): string => {
    const code = character.charCodeAt(0);
    return code < 32 ? String.fromCharCode(CONTROL_PICTURES + code) : `\\u${code.toString(16).padStart(4, "0")}`;
  });
}

/** The reverse of `visible`, for text that was selected on the page. */
export function actual(shown: string): string {
  return shown.replace(/[\u2400-\u241f]|\\u[\da-f]{4}/g, (sign: string): string => {
    const code = sign.length > 1 ? Number.parseInt(sign.slice(2), 16) : sign.charCodeAt(0) - CONTROL_PICTURES;
    return visible(String.fromCharCode(code)) === sign ? String.fromCharCode(code) : sign;
  });
}
