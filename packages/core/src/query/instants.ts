const ZERO: number = 48;

function pair(time: string, at: number): number {
  return (time.charCodeAt(at) - ZERO) * 10 + time.charCodeAt(at + 1) - ZERO;
}

let lastDate: number = -1;
let lastMidnight: number = 0;

/**
 * The whole seconds from 1970 to a record's time.
 * @example
 * secondsOf("1970-01-01T00:01:00.5Z"); // 60
 */
export function secondsOf(time: string): number {
  const date = ((pair(time, 0) * 100 + pair(time, 2)) * 100 + pair(time, 5)) * 100 + pair(time, 8);
  if (date !== lastDate) {
    lastDate = date;
    lastMidnight = Date.parse(time.slice(0, 10)) / 1000;
  }
  return lastMidnight + pair(time, 11) * 3600 + pair(time, 14) * 60 + pair(time, 17);
}

/**
 * The nanoseconds past the second in a record's time.
 * @example
 * nanosecondsOf("1970-01-01T00:01:00.5Z"); // 500000000
 */
export function nanosecondsOf(time: string): number {
  let nanoseconds = 0;
  for (let at = 20; at < 29; at++)
    nanoseconds = nanoseconds * 10 + (at < time.length - 1 ? time.charCodeAt(at) - ZERO : 0);
  return nanoseconds;
}

/** Orders two records' times, which text order would not: their fractions differ in length. */
export function compareTimes(a: string, b: string): number {
  return secondsOf(a) - secondsOf(b) || nanosecondsOf(a) - nanosecondsOf(b);
}
