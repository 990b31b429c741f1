import { format as interpolate } from "node:util";
import { createRedactor, type Redactor, type RedactorOptions } from "@logrinse/core";
import type { Logform } from "winston";

type Info = Logform.TransformableInfo;

const LEVEL: symbol = Symbol.for("level");
const SPLAT: symbol = Symbol.for("splat");

/**
 * A format that passes on a redacted copy of all of `info`, so that no transport sees a secret. Put it before the
 * format that renders. Pass a redactor, to `add` secrets to it later.
 * @throws LogrinseError if an option is wrong.
 * @example
 * winston.createLogger({ format: format.combine(redactFormat(), format.json()) });
 */
export function redactFormat(options?: RedactorOptions | Redactor): Logform.Format {
  const redactor = createRedactor(options);
  return {
    transform(info: Info): Info {
      const value = redactor.value(info);
      // With a `toJSON` of its own, the logged object may have become anything.
      const copy = (typeof value === "object" && value !== null ? value : { message: value }) as Info;
      copy.level ??= info.level;
      copy[LEVEL] = info[LEVEL];
      hideSpentArguments(copy, info.message);
      return withSafeArguments(copy, redactor);
    },
  };
}

/** After `format.splat()`, what went from the message is still among the arguments, with nothing to give it away. */
function hideSpentArguments(info: Info, original: unknown): void {
  const { message, [SPLAT]: values } = info;
  if (typeof original !== "string" || original === message || !Array.isArray(values)) return;
  const hasGone = (text: string): boolean => original.includes(text) && !String(message).includes(text);
  info[SPLAT] = values.map((value) => (typeof value !== "object" && hasGone(String(value)) ? "[Redacted]" : value));
}

/** In `info("password=%s", value)` neither part shows a secret, but `format.splat()` may yet join them. */
function withSafeArguments(info: Info, redactor: Redactor): Info {
  const { message, [SPLAT]: values } = info;
  if (typeof message !== "string" || !Array.isArray(values)) return info;
  const used = message.match(/%[scdjifoO%]/g)?.filter((token) => token !== "%%").length ?? 0;
  if (used === 0) return info;
  const joined = interpolate(message, ...values.slice(0, used));
  const redacted = redactor.text(joined);
  return redacted === joined ? info : Object.assign(info, { message: redacted, [SPLAT]: values.slice(used) });
}
