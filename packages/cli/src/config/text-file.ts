import { readFileSync } from "node:fs";
import { LogrinseError } from "@logrinse/core";
import { causeOf } from "../terminal/causes.ts";

/** A small file that a person saved, perhaps with a byte-order mark or from PowerShell as UTF-16. */
export function readTextFile(path: string): string {
  try {
    const bytes = readFileSync(path);
    const mark = bytes.toString("hex", 0, 2);
    return new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
  } catch (error) {
    throw new LogrinseError(`${path}: ${causeOf(error)}`);
  }
}
