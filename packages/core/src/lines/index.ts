export { LEVELS, type Level, type LevelName, LogLevel } from "../levels/levels.ts";
export { isValidLine, LONG_LABELS, logLevel, message, parseLogLevel, reformat, SHORT_LABELS } from "./labels.ts";
export { convertToShortLog, getMembers, getWarnAlias } from "./members.ts";
export { countQuotedPasswords } from "./quoted-passwords.ts";
export { removeArtifacts, splitLine, tagWithUserName } from "./repairs.ts";
