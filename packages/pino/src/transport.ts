import { Writable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { createRedactor, type RedactorOptions } from "@logrinse/core";
import pino from "pino";

/** A redactor's options, and those of `pino/file`. */
export interface TransportOptions extends RedactorOptions {
  /** A path or a file descriptor. By default the standard output. */
  readonly destination?: string | number;
  /** Makes the file's folder if it is missing. */
  readonly mkdir?: boolean;
  /** False empties the file first. */
  readonly append?: boolean;
}

/** What pino adds to every transport's options. */
interface FromPino {
  readonly pinoWillSendConfig?: unknown;
  readonly $context?: unknown;
}

/**
 * Redacts in pino's worker thread, and writes to a file or the standard output.
 * @example
 * pino({ transport: { target: "@logrinse/pino", options: { destination: "app.log" } } });
 */
export function redactTransport(options: TransportOptions = {}): Writable {
  const given: TransportOptions & FromPino = options;
  const { destination = 1, mkdir, append, pinoWillSendConfig: _config, $context: _context, ...own } = given;
  const redactor = createRedactor(own);
  // At exit pino waits only until a write has returned.
  const output = pino.destination({ dest: destination, mkdir, append, sync: true });
  const decoder = new StringDecoder();
  let unfinished = "";
  const stream = new Writable({
    write(chunk: Buffer, _encoding, done): void {
      const text = decoder.write(chunk);
      const end = text.lastIndexOf("\n") + 1;
      if (end > 0) output.write(redactor.text(unfinished + text.slice(0, end)));
      unfinished = end > 0 ? text.slice(end) : unfinished + text;
      done();
    },
    final(done): void {
      output.write(redactor.text(unfinished + decoder.end()));
      output.once("close", done).end();
    },
  });
  output.on("error", (error: Error) => stream.destroy(error));
  return stream;
}
