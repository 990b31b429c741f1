/** Those of a signal's samples and near misses in which it holds for the value between `«` and `»`. */
export function holdingIn({ holds, samples, nearMisses }) {
  return [...samples, ...nearMisses].filter((marked) => {
    const [before, value, after] = marked.split(/[«»]/);
    return holds({ text: before + value + after, value, start: before.length, end: before.length + value.length });
  });
}
