import { readdirSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { LogrinseError } from "@logrinse/core";
import { type Report, readReport } from "@logrinse/core/report";
import { causeOf } from "../terminal/causes.ts";
import { formatOfName } from "./report-file.ts";

export const STDIN: string = "-";

export function nameOf(path: string): string {
  return path === STDIN ? "standard input" : path;
}

/** The paths to read, with each folder as the JSON reports directly in it. */
export function reportPaths(paths: readonly string[]): string[] {
  return paths.flatMap((path: string): string[] => {
    if (path === STDIN || !isFolder(path)) return [path];
    const names = readdirSync(path).filter((name: string): boolean => formatOfName(name) === "json" && name[0] !== ".");
    if (names.length === 0) throw new LogrinseError(`${path}: this folder has no .json report`);
    return names.sort().map((name: string): string => join(path, name));
  });
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it will name the cause.
    return false;
  }
}

export async function loadReport(path: string): Promise<Report> {
  try {
    const bytes = await (path === STDIN ? buffer(process.stdin) : readFile(path));
    // Windows PowerShell's `>` writes UTF-16.
    return readReport(bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8"));
  } catch (error) {
    throw new LogrinseError(`${nameOf(path)}: ${causeOf(error)}`);
  }
}
