/** `12,000`. */
export function grouped(count: number): string {
  return count.toLocaleString("en");
}

/** `1 file`, `12,000 files`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** `512 B`, `1.5 MB`. */
export function size(bytes: number): string {
  const style = { notation: "compact", style: "unit", unit: "byte", unitDisplay: "narrow" } as const;
  return bytes
    .toLocaleString("en", style)
    .replace("BB", "GB")
    .replace("K", "k")
    .replace(/(?<=\d)(?=[a-z])/i, " ");
}

/** The name of a file made from a log: `app.log.gz` gives `app.clean.log.gz`. */
export function cleanedName(name: string): string {
  return name.replace(/(?<=.)(?=\.)|$/, ".clean");
}

/** The name of a log's records: `app.log.gz` gives `app.records.csv`. */
export function recordsName(name: string, ending: string): string {
  return `${name.replace(/(?<=.)\..*/s, "")}.records.${ending}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
