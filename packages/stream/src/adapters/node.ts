import type { Transform } from "node:stream";
import { zlibDeflate } from "../gzip/zlib.ts";
import type { CleanStreamOptions, ParseStreamOptions } from "../pipelines/options.ts";
import { parsePipeline } from "../pipelines/parse.ts";
import { CleanTransform } from "./clean-transform.ts";
import { PipelineTransform } from "./pipeline-transform.ts";

/**
 * A Transform that cleans a log or an archive of logs. The output has the input's encoding and containers. Lines of
 * plain text come out in the tick in which they are written. Binary input is an error.
 * @example
 * await pipeline(createReadStream("app.log.gz"), createCleanStream({ pii: ["email"] }), createWriteStream("clean.log.gz"));
 */
export function createCleanStream(options: CleanStreamOptions = {}): Transform {
  return new CleanTransform(options);
}

/**
 * A Transform that takes a log and gives `LogRecord` objects.
 * @example
 * for await (const record of process.stdin.pipe(createParseStream())) console.log(record.level);
 */
export function createParseStream(options: ParseStreamOptions = {}): Transform {
  return new PipelineTransform(parsePipeline(options, zlibDeflate), true, options.signal);
}
