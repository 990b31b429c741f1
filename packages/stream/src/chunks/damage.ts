import { LogrinseError } from "@logrinse/core";

/**
 * The input is cut short or corrupt. It is thrown after all that could be read has been given.
 * @example
 * try { for await (const record of readRecords("app.log.gz")) use(record); }
 * catch (error) { if (error instanceof DamageError) console.error(error.message); }
 */
export class DamageError extends LogrinseError {
  override readonly name: string = "DamageError";
}
