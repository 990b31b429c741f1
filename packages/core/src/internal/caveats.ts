export { allClear, caveatsOf, type Weakening } from "../caveats/caveats.ts";
