import { LogrinseError } from "../errors/logrinse-error.ts";

/** An entry of a file in an old encoding has lost its letters. It would match nothing, and pass for absent from the logs. */
export function checkDecoded(entry: string, fileName: string): void {
  if (entry.includes("\ufffd") || entry.includes("\0"))
    throw new LogrinseError(`${fileName}: is not UTF-8, so its entries would not be found; save it as UTF-8`);
}
