import { LETTER_LEVELS } from "../../levels/scales.ts";
import type { BuiltInFormat } from "../format.ts";
import { CLOCK, END, FRACTION, ISO, levelWords, PID, sample } from "../fragments.ts";

const AT = "2025-03-04T10:00:00";

function scripting(): BuiltInFormat[] {
  const level = "(?<level>DEBUG|INFO|WARNING|ERROR|CRITICAL)";
  const logger = String.raw`(?<logger>[A-Za-z_][\w.-]{0,255})`;
  return [
    {
      name: "python",
      description: "Python's logging, in its default layout and the one with dashes",
      clues: [" - ", "^D", "^I", "^W", "^E", "^C"],
      pattern: [`${level}:${logger}:`, `(?<time>${ISO}) - ${logger} - ${level} -${END}`],
      samples: [
        sample("WARNING:shop.db:slow", undefined, "warning", "slow", { logger: "shop.db" }),
        sample("2025-03-04 10:00:00,120 - shop - CRITICAL - gone", `${AT}.120Z`, "fatal", "gone", { logger: "shop" }),
      ],
      nearMisses: ["WARNING: shop: slow"],
    },
    {
      name: "ruby",
      description: "Ruby's Logger, and Rails",
      clues: [" -- "],
      pattern: String.raw`[DIWEFA], \[(?<time>${ISO}) {1,2}#${PID}\] {1,3}(?<level>[A-Z]{3,5}) -- (?<logger>.{0,100}?):${END}`,
      samples: [
        sample(`W, [${AT}.000120 #41]  WARN -- shop: slow`, `${AT}.000120Z`, "warning", "slow", {
          pid: 41,
          logger: "shop",
        }),
      ],
      nearMisses: [`W, [${AT}] slow`],
    },
    {
      name: "dotnet",
      description: ".NET's console logger, whose message is on the next line",
      clues: ["trce: ", "dbug: ", "info: ", "warn: ", "fail: ", "crit: "],
      pattern: String.raw`(?:\[?(?<time>${ISO}|${CLOCK}${FRACTION})\]? ?)?(?<level>trce|dbug|info|warn|fail|crit): (?<logger>[^\s[]{1,255})\[(?<event>-?\d{1,10})\]${END}`,
      samples: [
        sample("fail: Shop.Orders[13]\n      No stock", undefined, "error", "No stock", {
          logger: "Shop.Orders",
          event: 13,
        }),
        sample(`${AT}Z info: Shop[0] Open`, `${AT}Z`, "info", "Open", { logger: "Shop", event: 0 }),
      ],
      nearMisses: ["info: the shop is open"],
    },
  ];
}

function compiled(): BuiltInFormat[] {
  const rustLevel = "(?<level>TRACE|DEBUG|INFO|WARN|ERROR)";
  const module = String.raw`(?<logger>[a-z_]\w{0,80}(?:::\w{1,80}){0,20})`;
  const source = String.raw`(?<source>[^\s:]{1,255}:\d{1,6})`;
  const noLevel = String.raw`(?!.{0,80}?\b${levelWords(["upper"])}\b|\[|${levelWords(["lower", "title"])}\b)`;
  const goHead = String.raw`(?<time>\d{4}/\d\d/\d\d ${CLOCK}(?:\.\d{6})?) (?:${source}: |(?!\S{1,255}:\d{1,6}: ))${noLevel}`;
  return [
    {
      name: "klog",
      description: "klog and glog, as Kubernetes writes them",
      clues: ["^I", "^W", "^E", "^F"],
      pattern: String.raw`(?<level>[IWEF])(?<time>(?:\d{4})?\d{4} ${CLOCK}${FRACTION}) {1,8}${PID} ${source}\]${END}`,
      header: "Log file created at: |Running on machine: |Running duration |Binary: Built |Log line format: ",
      levels: LETTER_LEVELS,
      samples: [
        sample("E0304 10:00:00.000120      41 pod.go:88] no node", `${AT}.000120Z`, "error", "no node", {
          pid: 41,
          source: "pod.go:88",
        }),
      ],
      nearMisses: ["X0304 10:00:00.000120 41 pod.go:88] no node"],
    },
    {
      name: "go",
      description: "Go's log package",
      clues: ["/"],
      // Brackets and bars near the start are a head of the program's own, which the generic format reads.
      pattern: String.raw`${goHead}(?!\S{0,100} ?[[|])`,
      also: [goHead],
      weak: true,
      samples: [
        sample("2025/03/04 10:00:00 main.go:12: listening", `${AT}Z`, "unknown", "listening", { source: "main.go:12" }),
      ],
      nearMisses: ["2025/03/04 10:00:00 [INFO] listening", "2025/03/04 10:00:00 main.go:12: ERROR no port"],
    },
    {
      name: "env-logger",
      description: "Rust's env_logger",
      clues: ["^["],
      pattern: String.raw`\[(?:(?<time>${ISO}) )?${rustLevel} {1,2}${module}\]${END}`,
      samples: [sample(`[${AT}Z WARN  shop::db] slow`, `${AT}Z`, "warning", "slow", { logger: "shop::db" })],
      nearMisses: [`[${AT}Z] WARN slow`],
    },
    {
      name: "tracing",
      description: "Rust's tracing",
      clues: ["Z "],
      pattern: String.raw`(?=\S{19}\.\d{6}Z)(?<time>${ISO}) {1,2}${rustLevel} (?:(?<span>\w{1,80}\{.{0,1000}?\}(?::\w{1,80}){0,10}): )?${module}:${END}`,
      weak: true,
      samples: [
        sample(`${AT}.000120Z  INFO order{id=7}: shop::db: saved`, `${AT}.000120Z`, "info", "saved", {
          span: "order{id=7}",
          logger: "shop::db",
        }),
      ],
      nearMisses: [`${AT}.000120Z  INFO saved it`],
    },
  ];
}

function logcat(): BuiltInFormat {
  const time = String.raw`(?<time>(?:\d{4}-)?\d\d-\d\d ${CLOCK}\.\d{3,9}(?: [+-]\d{4})?)`;
  const level = "(?<level>[VDIWEFA])";
  const tag = "(?<logger>.{0,100}?) {0,30}";
  return {
    name: "logcat",
    description: "Android's logcat, in its threadtime, time and brief forms",
    clues: [": "],
    pattern: [
      String.raw`${time} {1,6}${PID} {1,6}(?<thread>\d{1,10}) ${level} ${tag}:${END}`,
      String.raw`(?:${time} )?${level}/${tag}\( {0,6}${PID}\):${END}`,
    ],
    header: "-{9} (?:beginning of|switch to) ",
    levels: LETTER_LEVELS,
    dateOrder: "mdy",
    samples: [
      sample("--------- beginning of main\n03-04 10:00:00.120   41   58 V Radio   : on", `${AT}.120Z`, "trace", "on", {
        pid: 41,
        thread: "58",
        logger: "Radio",
      }),
      sample("W/Radio(  41): weak", undefined, "warning", "weak", { logger: "Radio", pid: 41 }),
    ],
    nearMisses: ["I/O error: retry"],
  };
}

/** The logging libraries of languages other than Java. */
export function languageFormats(): BuiltInFormat[] {
  return [...scripting(), ...compiled(), logcat()];
}
