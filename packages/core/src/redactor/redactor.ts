import { type CompiledOptions, prepareSearch, type Repairs } from "../clean/compiled.ts";
import { NATIVE_ENGINE } from "../detect/detectors/custom/native.ts";
import { isTelling } from "../detect/detectors/known/telling.ts";
import { PII_KINDS } from "../detect/detectors/personal/index.ts";
import { LogrinseError } from "../errors/logrinse-error.ts";
import { generateKey, parseKey } from "../keys/index.ts";
import { checkMask } from "../redact/mask.ts";
import { redactedCopy } from "./copy.ts";
import { checkRedactorOptions, type RedactorOptions } from "./options.ts";
import { applyReplacements, createTextSearch, type TextSearch } from "./text-search.ts";

/** Hides secrets in what an application is about to log. Its functions are synchronous, and need no `this`. */
export interface Redactor {
  /** The string with its secrets replaced, and nothing else changed. */
  readonly text: (text: string) => string;
  /**
   * A redacted copy of any value. It never throws, and never changes its argument. A hidden value becomes a string
   * whatever it was, so the copy's type is the argument's only where nothing was hidden.
   */
  readonly value: <Value>(value: Value) => Value;
  /** Hides this secret too from now on. False if it is too short or too common to be searched for. */
  readonly add: (name: string, secret: string | undefined) => boolean;
}

const NO_REPAIRS: Repairs = { removeArtifacts: false, split: false, endsRecord: () => false, tagUsers: false };

/**
 * Makes a redactor. It never repairs or splits, so no text can forge a record. Given a redactor, it returns that, so an
 * adapter can take either.
 * @throws LogrinseError if an option is wrong or unknown.
 * @example
 * const redactor = createRedactor({ known: { DB_PASSWORD: process.env.DB_PASSWORD }, field: ["user.dob"] });
 * redactor.text("password=Tulip-77"); // "password=REDACTED-password"
 * redactor.value({ user: { dob: new Date() } }); // { user: { dob: "REDACTED-field" } }
 */
export function createRedactor(options: RedactorOptions | Redactor = {}): Redactor {
  if (isRedactor(options)) return options;
  checkRedactorOptions(options);
  if (options.mask !== undefined) checkMask(options.mask);
  const kinds = options.pii === "all" ? PII_KINDS : (options.pii ?? []);
  const checked = { ...options, pii: options.subnets ? [...kinds, "ip" as const] : kinds };
  const secrets = new Set(Object.values(options.known ?? {}));
  let key = options.key === undefined ? undefined : parseKey(options.key);
  let searchWith: ReturnType<typeof prepareSearch> | undefined = prepareSearch(checked, NATIVE_ENGINE);
  let current: TextSearch | undefined;

  // The key is drawn at the first use, since workerd forbids that at module scope.
  function compile(): CompiledOptions {
    searchWith ??= prepareSearch({ ...checked, known: Object.fromEntries([...secrets].entries()) }, NATIVE_ENGINE);
    const settings = searchWith(() => {
      key ??= parseKey(generateKey());
      return key;
    });
    return { ...settings, ...NO_REPAIRS, candidates: false, suspectPolicy: undefined };
  }

  const search: TextSearch = (text) => {
    current ??= createTextSearch(compile());
    return current(text);
  };

  return {
    text(text): string {
      if (typeof text !== "string") throw new LogrinseError("text() takes a string; for anything else, use value()");
      const replacements = search(text);
      return replacements.length === 0 ? text : applyReplacements(text, replacements);
    },
    value: <Value>(value: Value): Value => redactedCopy(value, search) as Value,
    add(...given): boolean {
      const [name, secret = ""] = given;
      if (given.length < 2 || typeof name !== "string" || typeof secret !== "string") {
        throw new LogrinseError('add() takes a name and a string, as in add("session", token)');
      }
      if (!isTelling(secret.trim())) return false;
      if (!secrets.has(secret)) [searchWith, current] = [undefined, undefined];
      secrets.add(secret);
      return true;
    },
  };
}

function isRedactor(given: RedactorOptions | Redactor): given is Redactor {
  return typeof (given as Partial<Redactor> | null)?.value === "function";
}
