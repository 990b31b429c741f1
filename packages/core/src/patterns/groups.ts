// An escape or a class is matched so that a bracket inside it is passed over.
const GROUP_OPENINGS = /\\.|\[(?:\\.|[^\]\\])*\]?|\((?:\?P?<(\w+)>|(?!\?))/g;

/** A regex whose groups are read by number, which is much faster than by name and lets a name occur twice. */
export interface NumberedPattern {
  readonly source: string;
  /** The name of group 1, group 2 and so on. */
  readonly names: readonly string[];
}

/** Numbers the named groups of a pattern, and stops the others from capturing. */
export function numberGroups(pattern: string): NumberedPattern {
  const names: string[] = [];
  const source = pattern.replace(GROUP_OPENINGS, (text: string, name: string | undefined): string => {
    if (name === undefined) return text === "(" ? "(?:" : text;
    names.push(name);
    return "(";
  });
  return { source, names };
}

/** The same pattern with no capturing group, to be put inside another. */
export function withoutGroups(pattern: string): string {
  return pattern.replace(GROUP_OPENINGS, (text: string): string => (text.startsWith("(") ? "(?:" : text));
}

/** A pattern that matches exactly this text. */
export function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
