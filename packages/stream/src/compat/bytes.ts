// Released exports that only our own front ends needed. They keep working as they are, and nothing here uses them.
import * as bytes from "../chunks/bytes.ts";
import * as damage from "../chunks/damage.ts";
import * as mapBlocksModule from "../chunks/map-blocks.ts";
import * as reader from "../chunks/reader.ts";
import * as binary from "../encodings/binary.ts";
import * as legacy from "../encodings/legacy.ts";
import * as deflate from "../gzip/deflate.ts";
import * as gunzipModule from "../gzip/gunzip.ts";
import * as gzipModule from "../gzip/gzip.ts";
import * as zlib from "../gzip/zlib.ts";
import * as live from "../pipelines/live.ts";

/** @deprecated It served the archive readers. `createCleanStream` cleans archives. */
export const hasAt: typeof bytes.hasAt = bytes.hasAt;

/** @deprecated It served the archive readers. `createCleanStream` cleans archives. */
export const viewOf: typeof bytes.viewOf = bytes.viewOf;

/** @deprecated Test for a `DamageError`. */
export const DAMAGE: typeof damage.DAMAGE = damage.DAMAGE;

/** @deprecated It served the archive readers. `createCleanStream` cleans archives. */
export const mapBlocks: typeof mapBlocksModule.mapBlocks = mapBlocksModule.mapBlocks;

/** @deprecated It served the archive readers. `createCleanStream` cleans archives. */
export const ByteReader: typeof reader.ByteReader = reader.ByteReader;
/** @deprecated It served the archive readers. `createCleanStream` cleans archives. */
export type ByteReader = reader.ByteReader;

/** @deprecated The streams refuse what is not text. */
export const binaryKind: typeof binary.binaryKind = binary.binaryKind;

/** @deprecated The streams refuse what is not text. */
export const looksLikeText: typeof binary.looksLikeText = binary.looksLikeText;

/** @deprecated The streams check their `encoding` option. */
export const checkEncoding: typeof legacy.checkEncoding = legacy.checkEncoding;

/** @deprecated The streams read and write gzip. */
export const tallied: typeof deflate.tallied = deflate.tallied;

/** @deprecated The streams read and write gzip. */
export const gunzip: typeof gunzipModule.gunzip = gunzipModule.gunzip;

/** @deprecated The streams read and write gzip. */
export const isGzip: typeof gunzipModule.isGzip = gunzipModule.isGzip;

/** @deprecated The streams read and write gzip. */
export const deflateChunks: typeof gzipModule.deflateChunks = gzipModule.deflateChunks;

/** @deprecated The streams read and write gzip. */
export const gzip: typeof gzipModule.gzip = gzipModule.gzip;

/** @deprecated The streams read and write gzip. */
export const deflateOptions: typeof zlib.deflateOptions = zlib.deflateOptions;

/** @deprecated The streams read and write gzip. */
export const zlibDeflate: typeof zlib.zlibDeflate = zlib.zlibDeflate;

/** @deprecated Use `createParseStream`. */
export const splitBlocks: typeof live.splitBlocks = live.splitBlocks;
