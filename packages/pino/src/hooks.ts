import { createRedactor, type Redactor, type RedactorOptions } from "@logrinse/core";

/** What pino takes as `hooks`. */
export interface RedactHooks {
  streamWrite(line: string): string;
}

/**
 * Redacts each line before pino writes it anywhere. Pass a redactor, to `add` secrets to it later.
 * @throws LogrinseError if an option is wrong.
 * @example
 * const logger = pino({ hooks: redactHooks({ field: ["user.dob"] }) });
 */
export function redactHooks(options?: RedactorOptions | Redactor): RedactHooks {
  return { streamWrite: createRedactor(options).text };
}
