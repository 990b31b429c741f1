import { LogrinseError, type ParseOptions } from "@logrinse/core";
import { QueryError, type QueryOption } from "@logrinse/core/internal/query";
import { createFilter, type FilterOptions } from "@logrinse/core/query";
import type { CleanedFile } from "./clean-files.ts";
import { type Pace, partOf } from "./job.ts";
import type { RecordQuery } from "./protocol.ts";
import { indexRecords, type RecordIndex } from "./record-index.ts";
import { type Selection, select } from "./selection.ts";

const BOXES: Readonly<Record<QueryOption, string>> = {
  level: "Level",
  since: "Since",
  until: "Until",
  where: "Field test",
  grep: "Text",
};

/** Throws an error that names the page's box, and no flag. */
function checkFilter(filter: FilterOptions): void {
  try {
    createFilter(filter);
  } catch (error) {
    throw error instanceof QueryError ? new LogrinseError(`${BOXES[error.option]}: ${error.reason}`) : error;
  }
}

/** Answers queries on the files of one cleaning. Their records are indexed again only if they are read another way. */
export class Records {
  #latest: { readonly key: string; readonly index: RecordIndex } | undefined;

  async select(
    files: readonly CleanedFile[],
    query: RecordQuery,
    formats: ParseOptions["formats"],
    pace: Pace,
  ): Promise<Selection> {
    checkFilter(query.filter);
    // A search looks in the original lines too, as it does on the command line.
    const options = { ...query.reading, formats, raw: query.filter.grep !== undefined };
    const key = JSON.stringify([options, files.map(({ name }: CleanedFile): string => name)]);
    if (this.#latest?.key === key) return select(this.#latest.index, query, pace);
    const index = await indexRecords(files, options, partOf(pace, 0, 0.5));
    this.#latest = { key, index };
    return select(index, query, partOf(pace, 0.5, 1));
  }
}
