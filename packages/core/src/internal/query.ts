export { filterNeeds } from "../query/filter.ts";
export { nanosecondsOf, secondsOf } from "../query/instants.ts";
export { KeyWatch, type Sighting } from "../query/key-watch.ts";
export { readsFields } from "../query/keys.ts";
export { MergeQueue } from "../query/merge.ts";
export { QueryError, type QueryOption } from "../query/query-error.ts";
export { ColumnBuilder } from "../stats/column.ts";
export { createDigester } from "../stats/digest.ts";
export { nearest } from "../text/nearest.ts";
