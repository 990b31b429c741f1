/** Each month in English, then in German, French, Spanish, Italian, Portuguese, Dutch, the Nordic languages and Polish. */
const NAMES: readonly string[] = [
  "jan january januar jän jänner janv janvier ene enero gen gennaio janeiro januari sty",
  "feb february februar fév févr février fevr febrero febbraio fev fevereiro februari lut",
  "mar march mär märz mrz mars marzo março mrt maart marts",
  "apr april avr avril abr abril aprile kwi",
  "may mai mayo mag maggio maio mei maj",
  "jun june juni juin junio giu giugno junho cze",
  "jul july juli juil juill juillet julio lug luglio julho lip",
  "aug august aoû août aout ago agosto augustus augusti sie",
  "sep sept september septembre septiembre set settembre setembro wrz",
  "oct october okt oktober octobre octubre ott ottobre out outubro paź",
  "nov november novembre noviembre novembro lis",
  "dec december dez dezember déc décembre dic diciembre dicembre dezembro des desember gru",
];

function anyCase(name: string): string {
  return `[${name.charAt(0).toUpperCase()}${name.charAt(0)}]${name.slice(1)}`;
}

let pattern: string | undefined;

/** A pattern for any month's name, the longest first. */
export function monthName(): string {
  if (pattern === undefined) {
    const names = NAMES.flatMap((each) => each.split(" ")).sort((a, b) => b.length - a.length);
    const capitals = names.filter((name) => name.length === 3).map((name) => name.toUpperCase());
    pattern = `(?:${[...names.map(anyCase), ...capitals].join("|")})`;
  }
  return pattern;
}

let numbers: Map<string, number> | undefined;

/** The month, from 1, that digits or a name stand for. */
export function monthNumber(text: string): number {
  if (text.length < 3) return Number(text);
  numbers ??= new Map(NAMES.flatMap((each, at) => each.split(" ").map((name) => [name, at + 1])));
  return numbers.get(text.toLowerCase()) ?? 0;
}

let anywhere: RegExp | undefined;

/**
 * Makes a quick test that a text might match a time's pattern. Patterns that list the months are slow to compile, and
 * most logs never need them.
 */
export function monthTest(timePattern: string): (text: string) => boolean {
  if (!timePattern.includes(monthName())) return () => true;
  return (text) => {
    anywhere ??= new RegExp(`(?<![A-Za-z])${monthName()}(?![A-Za-z])`);
    return anywhere.test(text);
  };
}
