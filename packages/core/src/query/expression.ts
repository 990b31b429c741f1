import { QueryError } from "./query-error.ts";

/** A test such as `status>=500`, taken apart. */
export interface Condition {
  readonly key: string;
  readonly operator: string;
  /** With its quotes, if it has any. */
  readonly value: string;
}

/** Tests joined by `and` and `or`. */
export type Expression = Condition | { readonly join: "and" | "or"; readonly parts: readonly Expression[] };

export const NUMBER: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

const OPERATOR: RegExp = /!=|!~|<=|>=|==|=~|[=<>~]/;
const JOINER: string = String.raw`(?:(?<=[\s)])(?:and|or)(?=[\s(])|&&|\|\|)`;
const KEY_WORD: string = String.raw`(?!(?:and|or)\s)[^\s()=<>~!"'&|]+(?:\([\w-]+\))?`;
/** A joiner counts only before a further test, so that `message=black or white` needs no quotes. */
const JOINER_AND_TEST: RegExp = new RegExp(
  String.raw`\s*(${JOINER})(?=[\s(]*${KEY_WORD}(?: ${KEY_WORD}){0,3}\s*(?:${OPERATOR.source}))`,
  "iy",
);
/** A parenthesis that closes before any operator is part of a key. */
const GROUP_START: RegExp = /\s*\((?![^=<>~()]*\))/y;
const GROUP_END: RegExp = /\s*\)/y;
const MAX_DEPTH: number = 50;

/** Reads one test, whose value is all that follows its operator. */
export function readCondition(text: string): Condition {
  const found = OPERATOR.exec(text);
  const key = text.slice(0, found?.index).trim();
  if (!found || key === "") {
    const reason = `"${text}" is no test: write a key, one of = != < <= > >= ~ !~, and a value`;
    throw new QueryError("where", reason, ", in quotes for the shell: 'status>=500'");
  }
  const value = text.slice(found.index + found[0].length).trim();
  const operator = found[0] === "==" || found[0] === "=~" ? found[0].slice(1) : found[0];
  if (/^[<>=]/.test(value) && /[<>=]/.test(operator) && value.length > 1 && NUMBER.test(value.slice(1).trim())) {
    throw new QueryError("where", `${found[0]}${value[0]} is not an operator; use = != < <= > >= ~ or !~`);
  }
  return { key, operator, value };
}

class ExpressionReader {
  private at: number = 0;
  private depth: number = 0;

  constructor(private readonly text: string) {}

  whole(): Expression {
    const expression = this.joined("or");
    const rest = this.text.slice(this.at).trim();
    if (rest === "") return expression;
    throw new QueryError("where", `"${rest}" cannot follow a ")": write "and" or "or" and a further test`);
  }

  private joined(join: "and" | "or"): Expression {
    const parts: Expression[] = [];
    do parts.push(join === "or" ? this.joined("and") : this.term());
    while (this.takesJoiner(join));
    return parts.length === 1 ? (parts[0] as Expression) : { join, parts };
  }

  private term(): Expression {
    if (!this.takes(GROUP_START)) return readCondition(this.text.slice(this.at, this.passTest()));
    if (++this.depth > MAX_DEPTH) throw new QueryError("where", `parentheses nest more than ${MAX_DEPTH} deep`);
    const inside = this.joined("or");
    if (!this.takes(GROUP_END)) throw new QueryError("where", `a "(" in "${this.text}" is never closed`);
    this.depth--;
    return inside;
  }

  /** Moves to the end of a test: past its quoted value, or else past the parentheses that its value opens. */
  private passTest(): number {
    const { text } = this;
    const [head = "", quote] = /^[^=<>~]*[=<>~]*\s*(["'])?/.exec(text.slice(this.at)) ?? [];
    const start = this.at + head.length;
    const isRegex = head.includes("~");
    for (
      let close = quote ? text.indexOf(quote, start) : -1;
      close >= 0;
      close = text.indexOf(quote ?? "", close + 1)
    ) {
      this.at = close + 1;
      if (this.endsTest()) return this.at;
    }
    let open = 0;
    for (this.at = start; this.at < text.length && (open > 0 || !this.endsTest()); this.at++) {
      const character = text[this.at];
      if (isRegex && character === "\\") this.at++;
      else if (isRegex && character === "[") this.at = Math.max(this.at, text.indexOf("]", this.at + 2));
      else if (character === "(" && text.includes(")", this.at)) open++;
      else if (character === ")" && open > 0) open--;
    }
    return this.at;
  }

  private endsTest(): boolean {
    const isLast = this.text.slice(this.at).trim() === "";
    return isLast || this.sees(JOINER_AND_TEST) !== null || (this.depth > 0 && this.sees(GROUP_END) !== null);
  }

  private sees(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  private takes(pattern: RegExp): boolean {
    const found = this.sees(pattern);
    this.at += found?.[0].length ?? 0;
    return found !== null;
  }

  private takesJoiner(join: "and" | "or"): boolean {
    const word = this.sees(JOINER_AND_TEST)?.[1]?.toLowerCase();
    return (word === join || word === (join === "and" ? "&&" : "||")) && this.takes(JOINER_AND_TEST);
  }
}

/** Takes apart tests joined by `and`, `or` and parentheses, or says what is wrong. `and` binds tighter. */
export function readExpression(text: string): Expression {
  return new ExpressionReader(text).whole();
}

/** Every test of an expression, in order. */
export function conditionsOf(expression: Expression): Condition[] {
  return "join" in expression ? expression.parts.flatMap(conditionsOf) : [expression];
}
