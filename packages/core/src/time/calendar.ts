export const MINUTES_PER_DAY = 1440;
export const MS_PER_MINUTE = 60_000;

/** Whether the calendar has this day. */
export function isRealDay(year: number, month: number, day: number): boolean {
  if (month < 1 || month > 12 || day < 1) return false;
  if (month !== 2) return day <= (month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31);
  return day <= (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28);
}

/** Minutes from 1970 to a day's midnight. */
export function minutesAt(year: number, month: number, day: number): number {
  return Date.UTC(year, month - 1, day) / MS_PER_MINUTE;
}

export function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

let lastDay = Number.NaN;
let lastDayText = "";

/** `2025-03-04T10:00:`, for minutes since 1970. A Date is made only when the day changes. */
export function minuteText(minutes: number): string {
  const day = Math.floor(minutes / MINUTES_PER_DAY);
  if (day !== lastDay) {
    lastDay = day;
    lastDayText = new Date(day * MINUTES_PER_DAY * MS_PER_MINUTE).toISOString().slice(0, 11);
  }
  const ofDay = minutes - day * MINUTES_PER_DAY;
  return `${lastDayText}${twoDigits(Math.floor(ofDay / 60))}:${twoDigits(ofDay % 60)}:`;
}
