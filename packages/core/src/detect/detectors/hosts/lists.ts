import type { Detector } from "../../detector.ts";
import { lazy, matchAt, matchesAt, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import { readRow, type Separator } from "../tables/rows.ts";
import { ANY_NAME, HOST_KEY } from "./contexts.ts";
import { listSamples } from "./samples.ts";

/** What a key says of the lines below it. */
type Below =
  | { readonly kind: "value" | "items" }
  | {
      readonly kind: "column";
      readonly separator: Separator;
      readonly width: number;
      readonly indexes: readonly number[];
    };

type Take = (view: View, start: number, name: string) => void;

const VALUE: string = `["']?value["']?: ?["']?(${ANY_NAME})`;
const NAMES_HOST: string = String.raw`(?<=\bname["']?: ?["']?[\w.-]{0,64})${HOST_KEY}["']?`;
const NAME_AND_VALUE = sticky(`${NAMES_HOST}, ?${VALUE}`, "i");
const NAME_ALONE = sticky(`${NAMES_HOST},?$`, "i");
const VALUE_LINE = sticky(String.raw`[ \t]{0,64}${VALUE}`, "i");
const OPENS_LIST = sticky(String.raw`${HOST_KEY}["']? ?[:=](?: ?\[)?[ \t]{0,8}$`, "i");
const ITEM = sticky(String.raw`[ \t]{0,64}(?:- {1,8}["']?|["'])(${ANY_NAME})(?=(?::\d{1,5})?["']?,?[ \t]{0,8}$)`, "i");
const OTHER_ITEM = sticky(String.raw`[ \t]{0,64}(?:- {1,8}\S{1,256}|"[^"]{0,256}",?)$`);

const SEPARATORS: readonly Separator[] = ["\t", "|", ",", ";", "aligned"];
const ENDS_CELL = sticky(String.raw`${HOST_KEY}"?(?:[,;\t]| {0,64}\||  |$)`, "i");
const HOST_HEADING = lazy(() => new RegExp(`${HOST_KEY}$`, "i"));
const HEADING = /^[A-Za-z_#\ufeff][\w.()/-]{0,40}(?: [\w()]{1,20})?$/;
const RULED = /^[\s|+=-]+$/;
const LONGEST_HEADER = 1024;
const CELL = sticky(`${ANY_NAME}(?![ @])|${ANY_NAME}(?= [ |])`, "i");

/** Hosts whose key stands above them: a variable's name and value, a list, and a table's column. */
export function listDetector(take: Take): Detector<Below> {
  function takeLast(view: View, match: RegExpExecArray | null): boolean {
    const name = match?.[1];
    if (match && name) take(view, match.index + match[0].length - name.length, name);
    return match !== null;
  }

  return {
    name: "host-list",
    kind: "personal",
    description:
      "A host's name below its key: in a list, a table's column, or the value of a variable such as `DB_HOST`",
    samples: listSamples,
    keywords: ["host", "fqdn"],
    find(view: View, at: number): number {
      const { text } = view;
      if (takeLast(view, matchAt(NAME_AND_VALUE, text, at))) return at + 1;
      const below = belowKey(text, at);
      if (below) view.follow(below);
      return below ? text.length : at + 1;
    },
    resume(view: View, below: Below): Below | undefined {
      const { text } = view;
      if (below.kind === "column") {
        if (RULED.test(text)) return below;
        const { cells } = readRow(text, below.separator);
        if (cells.length !== below.width) return undefined;
        for (const index of below.indexes) {
          const cell = cells[index];
          const name = cell && matchAt(CELL, text, cell.start)?.[0];
          if (cell && name) take(view, cell.start, name);
        }
        return below;
      }
      if (below.kind === "items")
        return takeLast(view, matchAt(ITEM, text, 0)) || matchesAt(OTHER_ITEM, text, 0) ? below : undefined;
      takeLast(view, matchAt(VALUE_LINE, text, 0));
      return undefined;
    },
  };
}

function belowKey(text: string, at: number): Below | undefined {
  if (matchesAt(NAME_ALONE, text, at)) return { kind: "value" };
  if (matchesAt(OPENS_LIST, text, at)) return { kind: "items" };
  if (text.length > LONGEST_HEADER || !matchesAt(ENDS_CELL, text, at)) return undefined;
  const separator = SEPARATORS.find((each) => text.includes(each === "aligned" ? "  " : each));
  // A sentence puts a space after its commas.
  if (separator === undefined || (separator === "," && text.includes(", "))) return undefined;
  const headings = readRow(text, separator).cells.map((cell) => cell?.text ?? "");
  const indexes = headings.flatMap((heading, index) => (HOST_HEADING().test(heading) ? [index] : []));
  const isHeader = indexes.length > 0 && headings.every((heading) => heading === "" || HEADING.test(heading));
  return isHeader ? { kind: "column", separator, width: headings.length, indexes } : undefined;
}
