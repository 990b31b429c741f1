/**
 * A fault in the input or the options. Its message is written for the user, and never holds log text.
 * @example
 * try { clean(text, { key: "short" }); } catch (error) { if (error instanceof LogrinseError) console.error(error.message); }
 */
export class LogrinseError extends Error {
  override readonly name: string = "LogrinseError";
}
