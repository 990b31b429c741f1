import { LETTER_LEVELS } from "../../levels/scales.ts";
import type { BuiltInFormat } from "../format.ts";
import { CLOCK, END, FRACTION, ISO, MONTH, PID, sample } from "../fragments.ts";

const AT = "2025-03-04T10:00:00";

function postgres(): BuiltInFormat {
  const time = String.raw`(?<time>${ISO}(?: (?:[A-Z]{3,5}(?!:  )|[+-]\d\d)\b)?)`;
  const process = String.raw`(?:\[${PID}(?:-\d{1,10})?\]:? ?)?(?:\[\d{1,10}-\d{1,10}\] )?`;
  const session = String.raw`(?:(?<user>[^\s@:]{0,64})@(?<database>\S{0,64}) )?`;
  const piece = String.raw`(?=[A-Za-z]{0,60}[\d=@[_])\S{1,200}`;
  const level = String.raw`\b(?<level>DEBUG\d?|INFO|NOTICE|WARNING|ERROR|LOG|FATAL|PANIC|DETAIL|HINT|QUERY|CONTEXT|LOCATION|STATEMENT):  `;
  // Other programs pad a level with two spaces too, but put nothing between it and the time.
  const start = `(?!${ISO} (?:DEBUG|INFO|WARNING|ERROR):)${time}[ :]${process}${session}`;
  return {
    name: "postgresql",
    description: "PostgreSQL, with any line prefix that starts with the time",
    clues: [":  "],
    pattern: `${start}(?<prefix>${piece}(?: ${piece}){0,5}?)?? {0,2}${level}`,
    also: [`${start}(?<prefix>.{0,300}?) ?${level}`],
    freeText: true,
    samples: [
      sample("2025-03-04 11:00:00.120 CET [41] ines@shop ERROR:  no table", `${AT}.120Z`, "error", "no table", {
        pid: 41,
        user: "ines",
        database: "shop",
      }),
      sample("2025-03-04 07:00:00 -03 [41-2] STATEMENT:  SELECT 1\nFROM t", `${AT}Z`, "unknown", "SELECT 1\nFROM t", {
        pid: 41,
        label: "STATEMENT",
      }),
    ],
    nearMisses: ["2025-03-04 10:00:00 INFO:  started"],
  };
}

function postgresCsv(): BuiltInFormat {
  const zone = String.raw`(?: [A-Z]{3,5}| [+-]\d\d)?`;
  const quoted = (name: string): string => `(?:"(?<${name}>[^"]{0,300})")?`;
  const client = String.raw`(?:"(?<client>[^"]{0,300}?)(?::(?<port>\d{1,5}))?")?`;
  const session = String.raw`(?<session>[\da-f]{1,16}\.[\da-f]{1,16}),\d{1,20},${quoted("command")},[^,]{0,40},[\d/-]{0,40},\d{1,20}`;
  const head = `${AT.replace("T", " ")}.120 UTC,"ines","shop",41,"192.0.2.7:5100",67c6cf20.29,5,"SELECT",,3/3,0`;
  const fields = { user: "ines", database: "shop", pid: 41, client: "192.0.2.7", port: 5100 };
  const row = { ...fields, session: "67c6cf20.29", command: "SELECT", code: "42P01" };
  return {
    name: "postgresql-csv",
    description: "PostgreSQL's csvlog",
    clues: [",,", '",'],
    pattern: String.raw`(?<time>${ISO}${zone}),${quoted("user")},${quoted("database")},${PID}?,${client},${session},(?<level>[A-Z]{3,7}\d?),(?<code>[\dA-Z]{5}),`,
    restOfRow: `detail hint internal_query internal_query_pos context query query_pos location application_name
      backend_type leader_pid query_id`.split(/\s+/),
    types: { session: "string", code: "string" },
    freeText: true,
    samples: [
      sample(
        `${head},ERROR,42P01,"no table ""t, u""",,,,,,"SELECT 1\nFROM t",15,,"psql"`,
        `${AT}.120Z`,
        "error",
        'no table "t, u"',
        {
          ...row,
          ...{ query: "SELECT 1\nFROM t", query_pos: 15, application_name: "psql" },
        },
      ),
      sample(`${head},ERROR,42P01,"cut sho`, `${AT}.120Z`, "error", "cut sho", row),
      sample(`${head},ERROR,42P01,"no table",,\nstray line`, `${AT}.120Z`, "error", "no table\nstray line", row),
    ],
    nearMisses: ['2025-03-04 10:00:00,"ines","shop",41,ERROR,"no table"'],
  };
}

function mysql(): BuiltInFormat[] {
  const oldTime = String.raw`\d{6} [ \d]\d:\d\d:\d\d`;
  const time = String.raw`(?<time>${ISO}|\d{4}-\d\d-\d\d  \d:\d\d:\d\d|${oldTime})`;
  const label = String.raw`\[(?<level>Note|Warning|ERROR|Error|System)\]`;
  const code = String.raw`(?: \[(?<code>MY-\d{6})\] \[(?<logger>\w{1,40})\])?`;
  const account = String.raw`# User@Host: (?<user>[^[]{0,100})\[[^\]]{0,100}\] @ (?<host>[^\s[]{0,255}) ?\[(?<client>[^\]]{0,60})\](?: {1,4}Id: {1,12}(?<thread>\d{1,20}))?`;
  const slowLines = [
    `# Time: ${AT}.000120Z`,
    "# User@Host: ines[ines] @  [192.0.2.7]  Id:     8",
    "# Query_time: 2.500000  Rows_sent: 1",
    "use shop;",
    "SET timestamp=1741082400;",
    "SELECT *",
    "FROM orders;",
  ];
  return [
    {
      name: "mysql-error",
      description: "MySQL's and MariaDB's error log",
      clues: ["[Note]", "[Warning]", "[ERROR]", "[Error]", "[System]", "mysqld_safe", "InnoDB"],
      pattern: [
        String.raw`${time} (?<thread>\d{1,20}) ${label}${code}${END}`,
        `(?<time>${oldTime}) (?:${label}|(?<logger>mysqld_safe|InnoDB):?)${END}`,
      ],
      levels: { System: "info" },
      freeText: true,
      samples: [
        sample(`${AT}.000120Z 0 [System] [MY-010116] [Server] starting`, `${AT}.000120Z`, "info", "starting", {
          thread: "0",
          code: "MY-010116",
          logger: "Server",
        }),
        sample("250304  9:00:00 [Warning] old option", "2025-03-04T09:00:00Z", "warning", "old option"),
      ],
      nearMisses: [`${AT}Z 0 [INFO] starting`],
    },
    {
      name: "mysql-slow",
      description: "MySQL's and MariaDB's slow query log",
      clues: ["^#"],
      pattern: [`# Time: ${time}$`, account],
      headLines: [
        account,
        String.raw`# {1,4}(?!Time: )(?<data>\w{1,60}: .*)`,
        "#$",
        String.raw`use (?<database>[^\s;]{1,100});$`,
        String.raw`SET (?:\w{1,20}=\d{1,20},){0,3}timestamp=(?<time>[\d.]{9,20});$`,
      ],
      header: String.raw`\S{1,255}, Version: .{1,300}started with:$|T[Cc][Pp] [Pp]ort: \d|Time\s{1,40}Id\s{1,8}Command\s{1,8}Argument$`,
      data: "measures",
      freeText: true,
      samples: [
        sample(slowLines.join("\n"), `${AT}.000120Z`, "unknown", "SELECT *\nFROM orders;", {
          ...{ user: "ines", client: "192.0.2.7", thread: "8" },
          ...{ query_time: 2.5, rows_sent: 1, database: "shop" },
        }),
      ],
      nearMisses: ["# Time: to be decided"],
    },
  ];
}

/** Database servers. */
export function databaseFormats(): BuiltInFormat[] {
  const redisTime = String.raw`(?<time>\d\d ${MONTH}(?: \d{4})? ${CLOCK}${FRACTION})`;
  return [
    postgresCsv(),
    postgres(),
    ...mysql(),
    {
      name: "redis",
      description: "Redis and Valkey",
      clues: [" . ", " * ", " # ", " - ", "signal-handler"],
      pattern: [
        String.raw`(?:${PID}:(?<role>[MSCX]) |\[${PID}\] )?${redisTime} (?<level>[.*#-])${END}`,
        String.raw`${PID}:signal-handler \((?<time>\d{10})\)${END}`,
      ],
      levels: { ".": "debug", "-": "debug", "*": "info", "#": "warning" },
      freeText: true,
      samples: [
        sample("41:M 04 Mar 2025 10:00:00.120 # Memory is low", `${AT}.120Z`, "warning", "Memory is low", {
          pid: 41,
          role: "M",
        }),
        sample("41:signal-handler (1741082400) Received SIGTERM", `${AT}Z`, "unknown", "Received SIGTERM", { pid: 41 }),
      ],
      nearMisses: ["04 Mar 2025 10:00:00 INFO up"],
    },
    {
      name: "mongodb",
      description: "MongoDB's text log, up to version 4.2",
      clues: [" I ", " W ", " E ", " F ", " D"],
      pattern: String.raw`(?<time>${ISO}) (?<level>[FEWID])\d? {1,2}(?<logger>[A-Z_]{2,12}|-) {1,10}\[(?<thread>[^\]]{1,100})\]${END}`,
      levels: LETTER_LEVELS,
      dashIsEmpty: true,
      samples: [
        sample(`${AT}.120+0000 W  NETWORK  [conn7] closed`, `${AT}.120Z`, "warning", "closed", {
          logger: "NETWORK",
          thread: "conn7",
        }),
      ],
      nearMisses: [`${AT}.120+0000 I think so`],
    },
  ];
}
