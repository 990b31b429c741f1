export { KeyWatch, type Sighting } from "../query/key-watch.ts";
export { QueryError, type QueryOption } from "../query/query-error.ts";
export { nearest } from "../text/nearest.ts";
