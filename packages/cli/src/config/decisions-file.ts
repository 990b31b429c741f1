import { type Decisions, LogrinseError } from "@logrinse/core";
import { readDecisions } from "@logrinse/core/internal/decisions";
import { causeOf } from "../terminal/causes.ts";
import { readTextFile } from "./text-file.ts";

/** A file that is missing is an error, since a run without its choices would leave what a reviewer wanted hidden. */
export function loadDecisions(path: string): Decisions {
  const text = readTextFile(path);
  try {
    return readDecisions(text);
  } catch (error) {
    throw new LogrinseError(`${path}: ${causeOf(error)}`);
  }
}
