export { type FormatListing, listFormats } from "../formats/catalog.ts";
export { type Mismatch, type PatternGroup, type PatternResult, tryPattern } from "../patterns/explain.ts";
export { readTime, type TimeOptions } from "../time/reader.ts";
export type { LineKind } from "./assemble/sink.ts";
export { type ParseBlock, parseBlock } from "./blocks/block.ts";
export { type BlockSplitter, createBlockSplitter } from "./blocks/splitter.ts";
export { type ClassifiedLine, createLineClassifier, createTimeFinder, type LineClassifier } from "./classifier.ts";
export { checkParseOptions } from "./detect/detect.ts";
export { type Diagnosis, diagnose } from "./diagnose.ts";
