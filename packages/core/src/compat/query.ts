// Released exports that only our own front ends needed. They keep working as they are, and nothing here uses them.
import * as controls from "../output/controls.ts";
import * as filter from "../query/filter.ts";
import * as instants from "../query/instants.ts";
import * as keys from "../query/keys.ts";
import * as merge from "../query/merge.ts";
import * as column from "../stats/column.ts";
import * as digest from "../stats/digest.ts";

/** @deprecated Use `createFormatter`, whose JSON is escaped already. */
export const escapeControlsInJson: typeof controls.escapeControlsInJson = controls.escapeControlsInJson;

/** @deprecated Use `createFilter` on whole records. */
export const filterNeeds: typeof filter.filterNeeds = filter.filterNeeds;

/** @deprecated Use `mergeRecords`. */
export const nanosecondsOf: typeof instants.nanosecondsOf = instants.nanosecondsOf;

/** @deprecated Use `mergeRecords`. */
export const secondsOf: typeof instants.secondsOf = instants.secondsOf;

/** @deprecated Use `createFilter` on whole records. */
export const readsFields: typeof keys.readsFields = keys.readsFields;

/** @deprecated Use `mergeRecords`. */
export const MergeQueue: typeof merge.MergeQueue = merge.MergeQueue;
/** @deprecated Use `mergeRecords`. */
export type MergeQueue<Cursor extends merge.MergeCursor> = merge.MergeQueue<Cursor>;

/** @deprecated Use `createStats`, and add records to it. */
export const ColumnBuilder: typeof column.ColumnBuilder = column.ColumnBuilder;
/** @deprecated Use `createStats`, and add records to it. */
export type ColumnBuilder = column.ColumnBuilder;

/** @deprecated Use `createStats`, and add records to it. */
export const createDigester: typeof digest.createDigester = digest.createDigester;
