import type { Edit } from "../clean/block.ts";
import type { Statement } from "../review/statement.ts";
import { detach } from "../text/detach.ts";
import { compareText, earlier } from "./order.ts";
import type { FirstPlace, StatementCount } from "./types.ts";

/** Counts findings by logging statement and rule. */
export interface StatementCounter {
  count(statement: Statement, edit: Pick<Edit, "kind" | "rule">, place: FirstPlace): void;
  /** Adds the list of another log or run. */
  absorb(list: readonly StatementCount[]): void;
  /** Secrets first, and then the most frequent. */
  list(): StatementCount[];
}

export function createStatementCounter(): StatementCounter {
  const sums = new Map<string, StatementCount>();

  function add(one: StatementCount): void {
    const key = `${one.id}/${one.kind}/${one.rule}`;
    const sum = sums.get(key);
    if (sum) sums.set(key, { ...sum, count: sum.count + one.count, first: earlier(sum.first, one.first) });
    else sums.set(key, { ...one, statement: detach(one.statement) });
  }

  return {
    count: ({ id, text, position }, { kind, rule }, first) =>
      add({ id, statement: text, position, kind, rule, count: 1, first }),
    absorb(list: readonly StatementCount[]): void {
      for (const one of list) add(one);
    },
    list: (): StatementCount[] =>
      [...sums.values()].sort(
        (a, b) => compareText(b.kind, a.kind) || b.count - a.count || compareText(a.id + a.rule, b.id + b.rule),
      ),
  };
}
