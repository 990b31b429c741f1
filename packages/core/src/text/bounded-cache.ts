import { detach } from "./detach.ts";

/** Tests turn this off, to show that no cache changes a result. */
export const caching: { enabled: boolean } = { enabled: true };

const MOST_ENTRIES = 1 << 14;
const LONGEST_KEY = 128;

/** Remembers what a pure function gave for short texts. When it is full it starts again. */
export function cached<T extends object | string>(compute: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    if (!caching.enabled || text.length > LONGEST_KEY) return compute(text);
    let result = results.get(text);
    if (result === undefined) {
      const key = detach(text);
      result = compute(key);
      if (results.size === MOST_ENTRIES) results.clear();
      results.set(key, result);
    }
    return result;
  };
}
