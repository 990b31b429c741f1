/** What stands between run-together records. */
export const SEPARATOR: string = "<[~*=-]*>";

/** What a faulty shipper leaves in place of a line end. It is matched in any case. */
export const END_OF_LINE: string = "end-of-line\\d+";

const USER: RegExp = /(?<![\p{L}\p{N}_])User\s+(\S+)/u;

/**
 * The pieces between separators such as `<>` and `<-*->`.
 * @example
 * splitLine("[INFO] up<=>[INFO] down"); // ["[INFO] up", "[INFO] down"]
 */
export function splitLine(line: string): string[] {
  return line.split(new RegExp(SEPARATOR));
}

/**
 * Drops each `end-of-line` that has digits right after it, with the digits, in any case.
 * @example
 * removeArtifacts("[INFO] upEnd-Of-Line42"); // "[INFO] up"
 */
export function removeArtifacts(line: string): string {
  return line.replace(new RegExp(END_OF_LINE, "gi"), "");
}

/** The name after the first word `User`. */
export function userNamedIn(text: string): string | undefined {
  return USER.exec(text)?.[1];
}

/**
 * Puts `[USER] name ` before a line that has `User name`. A number in place of the options is ignored, so that it can
 * be passed to `map`.
 * @example
 * tagWithUserName("[INFO] User ada left"); // "[USER] ada [INFO] User ada left"
 */
export function tagWithUserName(line: string, options?: { readonly tag?: string } | number): string {
  const name = userNamedIn(line);
  const tag = (typeof options === "object" ? options.tag : undefined) ?? "USER";
  return name === undefined ? line : `[${tag}] ${name} ${line}`;
}
