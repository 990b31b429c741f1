import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createCleaner, createParser } from "@logrinse/core";
import { createCleanStream, createParseStream } from "@logrinse/stream";
import { CleanStream, ParseStream } from "@logrinse/stream/web";
import { expect } from "vitest";
import { conforms } from "./suite.ts";

const pushAll = (engine, chunks) => [...chunks.map((chunk) => engine.push(chunk)), engine.end()];
const webStreamOf = (chunks) => ReadableStream.from(chunks);
// A busy machine must not look like a pause in a live log.
const whole = (options) => ({ ...options, idleMs: Number.POSITIVE_INFINITY });

conforms("strings", {
  takes: "text",
  clean: (chunks, options) => pushAll(createCleaner(options), chunks).reduce((text, more) => text + more.text, ""),
  parse: (chunks, options) => pushAll(createParser(options), chunks).flat(),
});

conforms("Node streams", {
  takes: "bytes",
  clean: (chunks, options) => buffer(Readable.from(chunks).pipe(createCleanStream(options))),
  parse: (chunks, options) =>
    Readable.from(chunks)
      .pipe(createParseStream(whole(options)))
      .toArray(),
});

conforms("Node streams of strings", {
  takes: "text",
  clean: async (chunks, options) => String(await buffer(Readable.from(chunks).pipe(createCleanStream(options)))),
  parse: (chunks, options) =>
    Readable.from(chunks)
      .pipe(createParseStream(whole(options)))
      .toArray(),
});

conforms("Web streams", {
  takes: "bytes",
  clean: (chunks, options) => buffer(webStreamOf(chunks).pipeThrough(new CleanStream(options))),
  parse: (chunks, options) => Readable.from(webStreamOf(chunks).pipeThrough(new ParseStream(whole(options)))).toArray(),
});

async function logrinse(command, chunks, { key, ...options }) {
  const flags = Object.entries(options).flatMap(([name, value]) => {
    const flag = `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
    return value === true ? [flag] : [flag, String(value)];
  });
  const cli = createRequire(import.meta.url).resolve("@logrinse/cli/dist/cli.js");
  const child = spawn(process.execPath, [cli, command, "-q", "--no-config", ...flags], {
    env: { ...process.env, LOGRINSE_KEY: key },
  });
  // A refusal closes the pipe early.
  Readable.from(chunks).pipe(child.stdin.on("error", () => {}));
  const [stdout, stderr, [status]] = await Promise.all([
    buffer(child.stdout),
    buffer(child.stderr),
    once(child, "close"),
  ]);
  expect(status, String(stderr)).toBe(0);
  return stdout;
}

conforms("the CLI", {
  takes: "bytes",
  everySize: false,
  clean: (chunks, options) => logrinse("clean", chunks, options),
  parse: async (chunks, options) =>
    String(await logrinse("parse", chunks, options))
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line)),
});
