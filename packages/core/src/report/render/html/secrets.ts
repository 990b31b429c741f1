import { WILDCARD } from "../../../review/statement.ts";
import type { FileReport, KnownCount, Report, RotationEntry, StatementCount } from "../../types.ts";
import { copiesInWords, describe } from "../wording.ts";
import { exposureChart, shortTime } from "./charts.ts";
import { type Content, code, html, type Markup, table } from "./markup.ts";
import type { Paths } from "./paths.ts";

// The sections that someone has to act on.

const LOGS_WITH_SUSPECTS: number = 20;

export function rotation({ rotation: list, keyId }: Report, { path, short }: Paths): Markup | false {
  if (!list?.secrets.length) return false;
  const time = (when: string | undefined): Content =>
    when ? html`<time title="${when}">${shortTime(when)}</time>` : html`<small>unknown</small>`;
  const row = (secret: RotationEntry): Content[] => {
    const { fingerprint, rule, count, files, fileCount, firstSeen, lastSeen, names = [], first } = secret;
    const more = fileCount > files.length && html`<small>and ${fileCount - files.length} more</small>`;
    return [
      names.length > 0 ? names.map((name) => html`<b class="name">${name}</b>`) : html`<small>no name</small>`,
      rule,
      count,
      [
        html`<span class="path">${first ? `${short(first.file)}:${first.line}` : short(files[0] ?? "")}</span>`,
        fileCount > 1 &&
          html`<details><summary><small>in ${fileCount} logs</small></summary>${files.map(path)}${more}</details>`,
      ],
      time(firstSeen),
      time(lastSeen),
      code(fingerprint),
    ];
  };
  const namedFirst = list.secrets.toSorted((a, b) => Number(!a.names?.length) - Number(!b.names?.length));
  return html`<p class="note">Whoever could read the original logs may know these secrets, and cleaning does not undo that.
A fingerprint is keyed, and reveals nothing of its secret. ${keyId ? "It is the same in every report made with this key." : "The key was random, so other reports' fingerprints differ."}</p>
${!list.complete && html`<p class="verdict caution">There are more distinct secrets than this list can hold. It is a sample of ${list.secrets.length}; the totals count them all.</p>`}
${table(["Name", "Rule", "Count", "First place", "First seen (UTC)", "Last seen (UTC)", "Fingerprint"], namedFirst, row)}${exposureChart(list.secrets)}`;
}

export function known({ known: values = [], command }: Report): Markup | false {
  const row = (one: KnownCount): Content[] => [html`<b class="name">${one.name}</b>`, copiesInWords(one, command)];
  const note = html`<p class="note">The values that were given, to be searched for in every encoding.</p>`;
  const mostFirst = values.toSorted((a, b) => b.count - a.count);
  return values.length > 0 && html`${note}${table(["Name", "Result"], mostFirst, row)}`;
}

export function suspects({ files }: Report, { path }: Paths): Markup | false {
  const count = ({ suspects = 0 }: FileReport): number => suspects;
  const all = files.filter((file) => count(file) > 0).sort((a, b) => count(b) - count(a));
  const rest = all.length - LOGS_WITH_SUSPECTS;
  return (
    all.length > 0 &&
    html`<p class="note">A suspect is a value that may be a secret, and was left as it is. <code>logrinse review</code> lists
them by logging statement, to hide or keep; <code>--strict</code> hides them all.</p>
${table(["Log", "Suspects"], all.slice(0, LOGS_WITH_SUSPECTS), (file) => [path(file.file), count(file)])}
${rest > 0 && html`<p class="note">The table of logs has ${rest} more.</p>`}`
  );
}

export function statements({ statements: list = [] }: Report, { short }: Paths): Markup | false {
  const row = (one: StatementCount): Content[] => {
    const [before, after] = [one.statement.slice(0, one.position), one.statement.slice(one.position + WILDCARD.length)];
    const first = html`<span class="path">${short(one.first.file)}:${String(one.first.line)}</span>`;
    return [html`<code>${before}<mark>${WILDCARD}</mark>${after}</code>`, describe(one), one.count, first];
  };
  const note = html`<p class="note">The logging calls to change. The marked part is what must not be logged.</p>`;
  return list.length > 0 && html`${note}${table(["Statement", "Finding", "Count", "First place"], list, row)}`;
}
