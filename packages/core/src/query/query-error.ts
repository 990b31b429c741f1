import { LogrinseError } from "../errors/logrinse-error.ts";

/** The filters that a user types. */
export type QueryOption = "level" | "since" | "until" | "where" | "grep";

/** A filter that cannot be read. Its message is for a command line; a form shows `reason` beside the field `option`. */
export class QueryError extends LogrinseError {
  constructor(
    readonly option: QueryOption,
    /** Speaks of no flag and no shell. */
    readonly reason: string,
    shellAdvice: string = "",
  ) {
    super(`--${option}: ${reason}${shellAdvice}`);
  }
}

/** Runs a step of reading a filter, and lays any fault at that filter's door. */
export function reading<Result>(option: QueryOption, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw error instanceof LogrinseError && !(error instanceof QueryError)
      ? new QueryError(option, error.message)
      : error;
  }
}
