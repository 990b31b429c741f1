/** The ASCII text that hex or Base64 spells, if it spells any. */
export function textIn(value: string): string | undefined {
  const bytes = value.length % 2 === 0 && /^[\da-f]+$/i.test(value) ? fromHex(value) : fromBase64(value);
  return /^[\0\t\n\r -~]+$/.test(bytes) ? bytes : undefined;
}

function fromHex(hex: string): string {
  return hex.replace(/../g, (pair) => String.fromCharCode(Number.parseInt(pair, 16)));
}

function fromBase64(value: string): string {
  const digits = value
    .replaceAll("-", "+")
    .replaceAll("_", "/")
    .replace(/={1,2}$/, "");
  return digits.length % 4 === 1 || /[^A-Za-z\d+/]/.test(digits) ? "" : atob(digits);
}
