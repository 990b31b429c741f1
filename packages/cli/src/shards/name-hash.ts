/** 53 well-mixed bits. Shards on different machines must agree on it, and it spares loading `node:crypto`. */
export function nameHash(name: string): number {
  let high = 0x811c9dc5;
  let low = 0x9e3779b9;
  for (let at = 0; at < name.length; at++) {
    high = stir(high ^ name.charCodeAt(at));
    low = stir(low + high);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

function stir(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
