import { readFileSync } from "node:fs";
import { LogrinseError } from "@logrinse/core";
import { decodeSavedText } from "@logrinse/core/internal/text";
import { causeOf } from "../terminal/causes.ts";

/** A small file that a person saved. */
export function readTextFile(path: string): string {
  try {
    return decodeSavedText(readFileSync(path));
  } catch (error) {
    throw new LogrinseError(`${path}: ${causeOf(error)}`);
  }
}
