import { LogrinseError } from "@logrinse/core";
import { diagnose, resolveCleanOptions } from "@logrinse/core/engine";

const LONGEST_KEY: number = 4096;
const HEX_OR_BASE64: RegExp = /^[\w+/=\r\n-]*$/;

/** Any long text can serve as a key, but a log that was picked by mistake would give guessable pseudonyms. */
function isLog(text: string): boolean {
  return !HEX_OR_BASE64.test(text) && (/[\r\n]/.test(text) || diagnose(text).format !== "plain");
}

/** The key that a file holds. It throws if the file is something else. */
export async function readKey(file: Blob): Promise<string> {
  const key = file.size > LONGEST_KEY ? undefined : await file.text();
  if (key === undefined || isLog(key.trim()))
    throw new LogrinseError('this is not a key; choose a file from "Save key" or "logrinse keygen FILE"');
  resolveCleanOptions({ key });
  return key;
}
