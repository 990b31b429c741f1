import { LogrinseError } from "@logrinse/core";
import { causeOf } from "../terminal/causes.ts";

/** A fault in writing. Its message names the output, so it needs no other name before it. */
export class WriteFailure extends LogrinseError {}

/** Runs a step of writing `path`, and names the file if it fails. */
export function writing<Result>(path: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw error instanceof LogrinseError ? error : new WriteFailure(`${path}: cannot write: ${causeOf(error)}`);
  }
}

export function existsFailure(path: string): WriteFailure {
  return new WriteFailure(`${path}: already exists; --force overwrites it`);
}
