export {
  type Choice,
  isGroupId,
  NO_DECISIONS,
  readDecisions,
  withChoice,
  writeDecisions,
} from "../review/decisions.ts";
