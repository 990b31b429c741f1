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

/**
 * The causes that all kinds of compression share.
 * @example
 * throw new DamageError(DAMAGE.cut);
 */
export const DAMAGE = {
  cut: "the compressed data is cut short",
  corrupt: "the compressed data is corrupt",
  checksum: "the data fails its checksum",
  trailing: "other data follows the compressed data",
} as const;
