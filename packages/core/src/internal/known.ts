export { knownNames } from "../detect/detectors/known/known.ts";
export { knownOptionOf, type NamedValue, readKnownFile } from "../detect/detectors/known/known-file.ts";
