import { wordsOfName } from "./plain-words.ts";

/** An odd word, and the text on each side of it. */
export interface Sighting {
  readonly before: string;
  readonly word: string;
  readonly after: string;
}

/** A named reason to keep an odd word off the list. */
export interface HarmlessSignal {
  readonly name: string;
  readonly test: (sighting: Sighting) => boolean;
  /** Lines that would have a suspect without it. */
  readonly samples: readonly string[];
}

const UUID: RegExp = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i;
const SENSITIVE: RegExp =
  /token|secret|key|pass|pwd|cred|auth|sess|\bsid\b|cookie|reset|invit|verif|confirm|magic|licen[cs]e/i;
const IDENTIFIER: RegExp =
  /^(?:(?:[a-z]{0,2}|req|request|trace|span|correlation|txn|msg|message|event|job|run|task|user|client|conn|object|uu)ids?|request|req|trace|traceparent|span|correlation|txn?|transaction|ray|container|pod|sandbox|image|layer|node|instance|volume|job|task|build|run|thread|class|host|hostname|index|shard|boundary|etag|version|serial|cursor|order|device|cid|ref)$/;
const DIGEST: RegExp =
  /^(?:sha|md|blake|crc|hash|hashes|hmac|digest|checksum|sum|fingerprint|thumbprint|integrity|commit|commits|rev|revision|head|tree|parent|merge|want|have|oid|git|objects)$/;

const LABEL: RegExp =
  /(?<=([A-Za-z][\w.-]{0,40})(?: (?:is|was|of|at|to|now))?[^A-Za-z\d,;&]{0,8}(?:(?:\d{1,2}-|W\/)\W{0,2})?)/y;
const LAST_WORDS: RegExp = /(?<=([\w./-]{0,40})(?: id)?\W{0,8})/iy;
const SYSTEM_PATH: RegExp =
  /(?<=(?<![\w.:/])\/(?:tmp|var|usr|opt|proc|sys|dev|run|nix|private|Library|System|Applications|Users)\/[^\s"'=:,]{0,120})/y;

/** Matches a sticky lookbehind at the end of a text. It reads backwards, where `$` would try every start. */
export function atEnd(lookbehind: RegExp, text: string): RegExpExecArray | null {
  lookbehind.lastIndex = text.length;
  return lookbehind.exec(text);
}

/** The words that label a value: the last before it, past any filler, and those that the value itself starts with. */
function labelOf({ before, word }: Sighting): string[] {
  const label = atEnd(LABEL, before)?.[1];
  const prefix = /^([a-z]{2,16}|SHA|MD)\d{0,3}[-_]/.exec(word)?.[1];
  return [wordsOfName(label ?? "").at(-1) ?? "", prefix ?? ""].map((name) => name.toLowerCase());
}

function isNearSensitiveWord({ before }: Sighting): boolean {
  return SENSITIVE.test(atEnd(LAST_WORDS, before)?.[1] ?? "");
}

const HEX: string = "9f2c41e07ab35d68c1f04e92";
const RANDOM: string = "Zk3v9Qw1Lr8Tb5Xn2Hd7";

export const HARMLESS: readonly HarmlessSignal[] = [
  {
    name: "redacted",
    test: ({ word }) => /REDACTED-|^(?:user|host|term|email|phone|ssn|iban)-[\da-f]{12}\b/.test(word),
    samples: ["sent REDACTED-password42"],
  },
  {
    name: "says-it-is-an-id",
    test: (sighting) => labelOf(sighting).some((name) => IDENTIFIER.test(name)) && !isNearSensitiveWord(sighting),
    samples: [`{"requestId":"${RANDOM}"}`, `X-Request-ID: ${HEX}`, `started container ${HEX}`, `done req_${RANDOM}`],
  },
  {
    name: "says-it-is-a-digest",
    test: (sighting) =>
      (labelOf(sighting).some((name) => DIGEST.test(name)) && !/pass|pwd/i.test(sighting.before.slice(-24))) ||
      (/^[\da-f]{40,64}$/.test(sighting.word) &&
        /^(?:[ \t]+(?:refs\/|HEAD)| [ *][\w./]|\.\.[\da-f])/.test(sighting.after)),
    samples: [`pulled sha256:${HEX}`, `RSA SHA256:${RANDOM}`, `at commit ${HEX}`, `${HEX}${HEX} refs/heads/main`],
  },
  {
    name: "part-of-a-trace-header",
    test: ({ word }) => /^\d\d-[\da-f]{32}-[\da-f]{16}-\d\d$|^1-[\da-f]{8}-[\da-f]{24}$/.test(word),
    samples: [`got 00-${HEX}5ab35d68-c1f04e929f2c41e0-01`],
  },
  {
    name: "uuid",
    test: (sighting) => UUID.test(sighting.word) && !isNearSensitiveWord(sighting),
    samples: ["loaded 9f2c41e0-7ab3-4d68-81f0-4e929f2c41e0"],
  },
  {
    name: "mime-boundary",
    test: ({ word }) => /^--(?:--|=_|[\w-]{1,70}--$)/.test(word),
    samples: [`------${RANDOM}`],
  },
  {
    name: "public-key",
    test: ({ word }) => /^AAAA(?:B3Nza|C3Nza|E2VjZH)/.test(word),
    samples: [`offered AAAAC3NzaC1lZDI1NTE5${RANDOM}`],
  },
  {
    name: "file-or-host",
    test: ({ before, word, after }) =>
      /^(?:\.[\w-]{1,40}){0,4}\.(?:[a-z]{2,5}|woff2|mp[34])(?![\w@])/.test(after) ||
      (/\.[a-z]{2,5}$/.test(word) && !/[!#*^]/.test(word)) ||
      atEnd(SYSTEM_PATH, before) !== null,
    samples: [`GET /assets/${HEX}.js`, `made /tmp/build/${RANDOM}`],
  },
  {
    name: "thread-name",
    test: ({ before, word, after }) =>
      /(?:^| )\[$/.test(before) && /^[\]:]/.test(after) && /^[\w.#@-]+[-#]\d+$/.test(word),
    samples: ["INFO [ZorbQuux-12] started"],
  },
  {
    name: "name-in-a-program",
    test: ({ before, after }) =>
      /^(?:\((?:\)|\w{1,40}[.,):])|\[\d+\]:|=[^\s=]|"\s?:)/.test(after) ||
      (/(?:\bat |::|[a-z]\.)$/.test(before.slice(-4)) && /^[.:(]/.test(after)),
    samples: ["called Zorb4Quux(1)", '{"Zorb4Quux":1}'],
  },
];

/** Whether a UUID, or any other random word, is harmless after this text, whatever else is around it. */
export function isHarmlessUnder(before: string, kind: "uuid" | "other"): boolean {
  const word = kind === "uuid" ? "9f2c41e0-7ab3-4d68-81f0-4e929f2c41e0" : RANDOM;
  return HARMLESS.some(({ test }) => test({ before, word, after: "" }));
}
