const TYPE: string = String.raw`\.[a-z][a-z\d]*`;
const ROTATION: string = String.raw`[.-]\d[\d._-]*`;
/** Such as `.log`, `.log.1.gz` or nothing. Earlier dots belong to the name, as in `10.0.0.5.log`. */
const ENDINGS: RegExp = new RegExp(String.raw`(?<=.)(?:${TYPE}(?:${ROTATION})?(?:\.(?:gz|xz|bz2|zst))?)?$`, "is");

/** The name of a file made from a log: `app.log.gz` gives `app.clean.log.gz`. */
export function cleanedName(name: string): string {
  return name.replace(ENDINGS, ".clean$&");
}

/** The name of some logs' records. One log's name is kept whole, so that `app.log` and `app.log.1` stay apart. */
export function recordsName(names: readonly string[], ending: string): string {
  return `${names.length === 1 ? names[0]?.replace(/[!/]/g, "-") : "merged"}.records.${ending}`;
}

/** Rounded down, so that only the whole is 100%. */
export function percent(part: number, whole: number): string {
  return `${Math.floor((100 * part) / Math.max(1, whole))}%`;
}

const LISTED: number = 8;

/** The first few of some items, and how many more there are. */
export function someOf(items: readonly string[], separator: string = ", "): string {
  const more = items.length > LISTED ? [`and ${items.length - LISTED} more`] : [];
  return [...items.slice(0, LISTED), ...more].join(separator);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A regex that matches exactly this text. */
export function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
