import { minuteText, twoDigits } from "./calendar.ts";

const EPOCH = /^(\d{9,19})(?:\.(\d{1,9})\d{0,20})?$/;

/** Reads seconds, milliseconds, microseconds or nanoseconds since 1970. The number of digits gives the unit. */
export function readEpoch(text: string): string | undefined {
  const match = EPOCH.exec(text);
  if (match === null) return undefined;
  const whole = match[1] as string;
  const secondDigits = whole.length - 3 * Math.floor((whole.length - 9) / 3);
  if (secondDigits > 10) return undefined;
  const seconds = Number(whole.slice(0, secondDigits));
  const digits = (whole.slice(secondDigits) + (match[2] ?? "")).slice(0, 9);
  const fraction = digits === "" ? "" : `.${digits.padEnd(3 * Math.ceil(digits.length / 3), "0")}`;
  return `${minuteText(Math.floor(seconds / 60))}${twoDigits(seconds % 60)}${fraction}Z`;
}
