export { knownNames } from "../detect/detectors/known/known.ts";
