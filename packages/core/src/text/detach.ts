/** A copy of a string that is safe to keep. A slice would keep alive the whole block that it was cut from. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}
