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
