import { expect, test } from "vitest";
import { printable } from "./messages.ts";
import { progressLine } from "./progress.ts";
import { commandLine } from "./shell-words.ts";

test("the bar shows the share, the rate and the time left, and never wraps", () => {
  expect(progressLine("Cleaning", 25e6, 100e6, 5, 56)).toBe("Cleaning [###---------] 25%  5.0 MB/s  0:15 left");
  expect(progressLine("Cleaning", 25e6, 0, 5, 80)).toBe("Cleaning 25.0 MB  5.0 MB/s");
  expect(progressLine("Cleaning", 25e6, 100e6, 5, 20)).toHaveLength(19);
});

test("a name cannot steer the terminal", () => {
  expect(printable("a\x1b[2J\n\u202eb")).toBe("a\\x1b[2J\\x0a\\u202eb");
});

test("a suggested command is quoted for the platform's shells", () => {
  expect(commandLine(["a/b", "it's", "*.gz", "a\nb"], "linux")).toBe(String.raw`a/b 'it'\''s' '*.gz' $'a\x0ab'`);
  expect(commandLine(["C:\\logs", "C:\\My logs\\", "a,b", "$x"], "win32")).toBe(`C:\\logs "C:\\My logs/" "a,b" '$x'`);
});
