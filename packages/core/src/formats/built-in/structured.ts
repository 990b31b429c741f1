import type { BuiltInFormat } from "../format.ts";
import { sample } from "../fragments.ts";

const AT = "2025-03-04T10:00:00";

function json(): BuiltInFormat {
  return {
    name: "json",
    description: "JSON lines: pino, bunyan, winston, zap, slog, Serilog, ECS, log4j2, journald, MongoDB and others",
    clues: ["{"],
    syntax: "json",
    pattern: String.raw`\{ ?"`,
    samples: [
      sample(
        `{"level":50,"time":1741082400120,"pid":7,"hostname":"web1","msg":"no disk"}`,
        `${AT}.120Z`,
        "error",
        "no disk",
        {
          pid: 7,
          hostname: "web1",
          host: "web1",
        },
      ),
      sample(`{"name":"shop","level":40,"msg":"slow","time":"${AT}.120Z","v":0}`, `${AT}.120Z`, "warning", "slow", {
        name: "shop",
        v: 0,
      }),
      sample(`{"level":"verbose","message":"tick","timestamp":"${AT}.120Z"}`, `${AT}.120Z`, "trace", "tick"),
      sample(`{"level":"dpanic","ts":1741082400.25,"msg":"nil map"}`, `${AT}.250Z`, "fatal", "nil map"),
      sample(
        `{"time":"2025-03-04T11:00:00.5+01:00","level":"WARN","msg":"retry","n":2}`,
        `${AT}.5Z`,
        "warning",
        "retry",
        {
          n: 2,
        },
      ),
      sample(`{"@t":"${AT}.1234567Z","@mt":"Sold {N}","N":3}`, `${AT}.1234567Z`, "info", "Sold {N}", { N: 3 }),
      sample(`{"@timestamp":"${AT}Z","log":{"level":"error"},"message":"lost"}`, `${AT}Z`, "error", "lost", {
        log: { level: "error" },
      }),
      sample(
        `{"instant":{"epochSecond":1741082400,"nanoOfSecond":5000},"level":"DEBUG","loggerName":"db","message":"open"}`,
        `${AT}.000005000Z`,
        "debug",
        "open",
        { loggerName: "db", logger: "db" },
      ),
      sample(
        `{"__REALTIME_TIMESTAMP":"1741082400000042","PRIORITY":"4","MESSAGE":"hot"}`,
        `${AT}.000042Z`,
        "warning",
        "hot",
      ),
      sample(`{"t":{"$date":"${AT}.120+00:00"},"s":"W","c":"NETWORK","msg":"Slow"}`, `${AT}.120Z`, "warning", "Slow", {
        c: "NETWORK",
      }),
      sample(`{"MESSAGE":[27,91,49,109,104,105],"PRIORITY":"6"}`, undefined, "info", "hi"),
      sample(`{"item":"lamp","time":12}`, undefined, "unknown", "", { item: "lamp", time: 12 }),
    ],
    nearMisses: [`{"level":"info","msg":"cut sho`, "{level: info}", `["level","info"]`],
  };
}

function indentedJson(): BuiltInFormat {
  return {
    name: "json-indented",
    description: "JSON objects that take several lines each",
    clues: ["^{"],
    pattern: String.raw`(?<message>\{)[ \t]{0,8}$`,
    wholeRecord: "json",
    weak: true,
    samples: [
      sample(`{\n  "time": "${AT}Z",\n  "level": "info",\n  "msg": "up",\n  "n": 1\n}`, `${AT}Z`, "info", "up", {
        n: 1,
      }),
    ],
    nearMisses: ["{ return 1; }"],
  };
}

function logfmt(): BuiltInFormat {
  return {
    name: "logfmt",
    description: "Pairs of name=value",
    clues: ["="],
    syntax: "logfmt",
    pattern: String.raw`(?:<\d{1,3}>)?(?=[A-Za-z_@][\w.@/-]{0,100}=)`,
    samples: [
      sample(`time=${AT}Z level=warn msg="said \\"no\\"" tries=3 note=`, `${AT}Z`, "warning", 'said "no"', {
        tries: 3,
        note: "",
      }),
      sample(`date=2025-03-04 time=11:00:00 tz="+0100" level="notice" ok=true`, `${AT}Z`, "info", "", {
        date: "2025-03-04",
        tz: "+0100",
        ok: true,
      }),
      sample("at=router status=200 id=007", undefined, "unknown", "", { at: "router", status: 200, id: "007" }),
    ],
    nearMisses: ["PATH=/usr/bin", "x=1 is what we wanted but y=2 came"],
  };
}

/** Formats that name each of their values. */
export function structuredFormats(): BuiltInFormat[] {
  return [json(), indentedJson(), logfmt()];
}
