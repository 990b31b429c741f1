import type { BuiltInFormat } from "../format.ts";
import { BRACKETED, CLOCK, END, FRACTION, ISO, MONTH, PID, sample } from "../fragments.ts";

const AT = "2025-03-04T10:00:00";
const LEVEL = "(?<level>TRACE|DEBUG|INFO|WARN|ERROR|FATAL)";
const LOGGER = "(?<logger>[A-Za-z][\\w.$/[\\]-]{0,255})";
const DOTTED_LOGGER = "(?<logger>[A-Za-z][\\w$]{0,80}\\.[\\w.$]{1,255})";

function layouts(): BuiltInFormat[] {
  const time = `(?<time>${ISO})`;
  const thread = String.raw`\[ {0,40}(?! )(?<thread>${BRACKETED})\]`;
  const got = { thread: "main", logger: "com.example.Shop" };
  return [
    {
      name: "spring",
      description: "Spring Boot's console and file layout",
      clues: [" --- "],
      pattern: String.raw`${time} {1,2}${LEVEL} (?:\[(?<trace>[^\]]{0,200})\] )?${PID} --- (?:\[(?<application>[^\]]{1,100})\] )?${thread} (?:\[[^\]]{0,100}\] )?${LOGGER} {1,60}:${END}`,
      samples: [
        sample(
          `${AT}.120Z  WARN 41 --- [shop] [      main] com.example.Shop    : slow`,
          `${AT}.120Z`,
          "warning",
          "slow",
          {
            pid: 41,
            application: "shop",
            ...got,
          },
        ),
      ],
      nearMisses: [`${AT}.120Z  WARN 41 --- slow`],
    },
    {
      name: "log4j",
      description: "log4j's usual layouts: the time, the level, perhaps the thread, and the logger",
      clues: [": ", " - "],
      pattern: [
        String.raw`${time} {1,2}${LEVEL} {1,2}${thread} ${LOGGER}(?::(?<lineno>\d{1,6}))?(?::| {1,60}-)${END}`,
        String.raw`${time} {1,2}${LEVEL} {1,2}(?:${DOTTED_LOGGER}|(?<logger>\w{1,80}):(?<lineno>\d{1,6})) {1,60}-${END}`,
      ],
      weak: true,
      samples: [
        sample(
          "2025-03-04 10:00:00,120 ERROR [main] com.example.Shop - failed\njava.io.IOException: gone\n\tat a.B.c(B.java:3)",
          `${AT}.120Z`,
          "error",
          "failed\njava.io.IOException: gone\n\tat a.B.c(B.java:3)",
          got,
        ),
        sample("2025-03-04 10:00:00 INFO  Shop:42 - open", `${AT}Z`, "info", "open", { logger: "Shop", lineno: 42 }),
      ],
      nearMisses: ["2025-03-04 10:00:00,120 ERROR [main] it failed"],
    },
    {
      name: "logback",
      description: "Logback's and log4j2's default layout: the time, the thread, the level and the logger",
      clues: [" -"],
      pattern: `(?<time>${ISO}|${CLOCK}${FRACTION}) ${thread} ${LEVEL} {1,2}${LOGGER} {1,60}--?${END}`,
      samples: [
        sample("2025-03-04 10:00:00.120 [main] INFO  com.example.Shop - open", `${AT}.120Z`, "info", "open", got),
        sample("10:00:00.120 [main] DEBUG com.example.Shop -- open", undefined, "debug", "open", {
          ...got,
          time: "10:00:00.120",
        }),
      ],
      nearMisses: ["10:00:00.120 [main] NOTICE com.example.Shop - open"],
    },
    {
      name: "java-logging",
      description: "java.util.logging, whose head takes two lines",
      clues: ["AM ", "PM "],
      pattern: String.raw`(?<time>${MONTH} \d\d?, \d{4} \d\d?:\d\d:\d\d[ \u202f][AP]M) ${DOTTED_LOGGER}(?: (?<method>[\w$<>]{1,100}))?$`,
      headLines: ["(?<level>SEVERE|WARNING|INFO|CONFIG|FINE|FINER|FINEST): "],
      samples: [
        sample("Mar 04, 2025 10:00:00 AM com.example.Shop open\nSEVERE: no stock", `${AT}Z`, "error", "no stock", {
          logger: "com.example.Shop",
          method: "open",
        }),
        // Since Java 20 the space before AM is a narrow one.
        sample("Mar 04, 2025 10:00:00\u202fAM com.example.Shop\nINFO: open", `${AT}Z`, "info", "open", {
          logger: "com.example.Shop",
        }),
      ],
      nearMisses: ["Mar 04, 2025 10:00:00 AM the shop opened"],
    },
  ];
}

function servers(): BuiltInFormat[] {
  return [
    {
      name: "elasticsearch",
      description: "Elasticsearch's, OpenSearch's and Logstash's text logs",
      clues: ["]["],
      pattern: String.raw`\[(?<time>${ISO})\]\[${LEVEL} ?\]\[(?<logger>[^\] ]{1,255}) {0,60}\](?: ?\[(?<node>[^\]]{0,255})\](?= ))?`,
      samples: [
        sample(`[${AT},120][WARN ][o.e.n.Node      ] [es1] [shop] full`, `${AT}.120Z`, "warning", "[shop] full", {
          logger: "o.e.n.Node",
          node: "es1",
        }),
      ],
      nearMisses: [`[${AT},120][gc][young] pause`],
    },
    {
      name: "kafka",
      description: "Kafka's brokers and tools",
      clues: ["^["],
      pattern: String.raw`\[(?<time>${ISO})\] ${LEVEL} (?<message>.*) \(${DOTTED_LOGGER}(?::\d{1,6})?\)$`,
      also: [String.raw`\[(?<time>${ISO})\] ${LEVEL}${END}`],
      samples: [
        sample(
          "[2025-03-04 10:00:00,120] INFO [Broker id=1] up (kafka.server.Broker)",
          `${AT}.120Z`,
          "info",
          "[Broker id=1] up",
          {
            logger: "kafka.server.Broker",
          },
        ),
      ],
      nearMisses: ["[2025-03-04 10:00:00,120] INFO up (at last)"],
    },
    {
      name: "hadoop",
      description: "Hadoop's daemons, with full or compact times",
      clues: [": "],
      pattern: String.raw`(?:(?<time>${ISO})|(?<time>\d{6} \d{6}) (?<thread>\d{1,10})) ${LEVEL} ${DOTTED_LOGGER}:${END}`,
      weak: true,
      samples: [
        sample("2025-03-04 10:00:00,120 INFO org.example.Node: up", `${AT}.120Z`, "info", "up", {
          logger: "org.example.Node",
        }),
        sample("250304 100000 19 WARN dfs.Node$Peer: slow", `${AT}Z`, "warning", "slow", {
          thread: "19",
          logger: "dfs.Node$Peer",
        }),
      ],
      nearMisses: ["2025-03-04 10:00:00,120 INFO note: up"],
    },
    {
      name: "spark",
      description: "Spark, whose dates start with a year of two digits",
      clues: ["/"],
      pattern: String.raw`(?<time>\d\d/\d\d/\d\d ${CLOCK}) ${LEVEL} ${LOGGER}:${END}`,
      dateOrder: "ymd",
      weak: true,
      samples: [sample("25/03/04 10:00:00 INFO Executor: done", `${AT}Z`, "info", "done", { logger: "Executor" })],
      nearMisses: ["25/03/04 10:00:00 INFO all done"],
    },
  ];
}

/** Java's logging libraries, and the servers built on them. */
export function jvmFormats(): BuiltInFormat[] {
  return [...layouts(), ...servers()];
}
