const COMPRESSED = /\.(?:gz|zst|xz|bz2|zip)$/i;
const DATE = String.raw`(?:19|20)\d\d[-_.]?\d\d(?:[-_.]?\d\d)?(?:[-_.T]?\d\d){0,5}`;
const EXTENSION = String.raw`(?<extension>\.(?:log|txt|out|err|json|jsonl|ndjson))?`;

/** A file's place among its rotations. */
interface Rotation {
  /** The name of the live file. */
  readonly family: string;
  /** Dated files come first, then numbered ones, then the live file. */
  readonly age: number;
  readonly date: string;
  readonly number: number;
  readonly name: string;
}

let rotated: RegExp | undefined;

function placeOf(name: string): Rotation {
  rotated ??= new RegExp(
    String.raw`^(?<stem>.+?)(?:[-_.](?<date>${DATE})(?:[-_.](?<part>\d{1,6}))?|\.(?<number>\d{1,6}|old))${EXTENSION}$`,
    "s",
  );
  const bare = name.replace(COMPRESSED, "");
  const groups = rotated.exec(bare)?.groups;
  if (groups === undefined) return { family: bare, age: 2, date: "", number: 0, name };
  const family = `${groups.stem}${groups.extension ?? ""}`;
  // logrotate's numbers rise with age; the parts of one day rise with time.
  if (groups.date === undefined) return { family, age: 1, date: "", number: -(Number(groups.number) || 0), name };
  return { family, age: 0, date: groups.date.replace(/\D/g, ""), number: Number(groups.part ?? 0), name };
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function compare(a: Rotation, b: Rotation): number {
  return (
    compareText(a.family, b.family) ||
    a.age - b.age ||
    compareText(a.date, b.date) ||
    a.number - b.number ||
    compareText(a.name, b.name)
  );
}

/** Sorts by name, the same on every machine, with each log's rotations together and oldest first. */
export function inRotationOrder<T>(items: readonly T[], nameOf: (item: T) => string): T[] {
  return items
    .map((item: T): [Rotation, T] => [placeOf(nameOf(item)), item])
    .sort(([a]: [Rotation, T], [b]: [Rotation, T]): number => compare(a, b))
    .map(([, item]: [Rotation, T]): T => item);
}

/** Orders the rotations of each log among their own places, as `app.log*` needs. Other names keep their order. */
export function withRotationsOrdered(paths: readonly string[]): string[] {
  const places = paths.map(placeOf);
  const families = new Map<string, Rotation[]>();
  for (const place of places) {
    if (!families.get(place.family)?.push(place)) families.set(place.family, [place]);
  }
  for (const family of families.values()) family.sort(compare).reverse();
  return places.map((place: Rotation): string => families.get(place.family)?.pop()?.name ?? place.name);
}
