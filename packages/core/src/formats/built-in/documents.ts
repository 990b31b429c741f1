import type { BuiltInFormat } from "../format.ts";
import { sample } from "../fragments.ts";

const AT = "2025-03-04T10:00:00";

/** Formats whose records are found in the whole of a file, and not line by line. */
export function documentFormats(): BuiltInFormat[] {
  const traits = { document: true, pattern: [] } as const;
  const attribute = (key: string, value: string): string => `"attributes":[{"key":"${key}","value":{${value}}}]`;
  const record = `{"timeUnixNano":"1741082400000000042","severityNumber":13,"body":{"stringValue":"slow"},${attribute("tries", '"intValue":"3"')}}`;
  return [
    {
      name: "csv",
      description: "A table under a header row, parted by commas, semicolons or tabs",
      ...traits,
      samples: [
        sample(
          `time,level,user,message\n${AT}Z,WARN,ines,"said ""no"",\nand left"`,
          `${AT}Z`,
          "warning",
          'said "no",\nand left',
          {
            user: "ines",
          },
        ),
        sample("Pump log;;;\nDate;Time;Bar;Text\n2025-03-04;10:00;1,5;stuck", `${AT}Z`, "unknown", "stuck", {
          Bar: 1.5,
        }),
      ],
      nearMisses: ["Dear Ines, dear Oke,\nthe pump, alas, is stuck"],
    },
    {
      name: "json-array",
      description: "A JSON array of records, indented or not, alone or under a key such as CloudTrail's `Records`",
      ...traits,
      samples: [
        sample(`[\n  {\n    "time": "${AT}Z",\n    "level": "info",\n    "msg": "up"\n  }\n]`, `${AT}Z`, "info", "up"),
        sample(`{"Records":[{"eventTime":"${AT}Z","eventName":"Login"}]}`, `${AT}Z`, "unknown", "", {
          eventName: "Login",
        }),
      ],
      nearMisses: [`{"events":[{"id":1}],"msg":"sent"}`],
    },
    {
      name: "otlp",
      description: "OpenTelemetry's OTLP JSON, as one document or one a line",
      ...traits,
      samples: [
        sample(
          `{"resourceLogs":[{"resource":{${attribute("host.name", '"stringValue":"web1"')}},"scopeLogs":[{"scope":{"name":"db"},"logRecords":[${record}]}]}]}`,
          `${AT}.000000042Z`,
          "warning",
          "slow",
          { "host.name": "web1", host: "web1", logger: "db", tries: 3 },
        ),
      ],
      nearMisses: [`{"resourceSpans":[]}`],
    },
    {
      name: "journal-export",
      description: "systemd's journal, from `journalctl -o export`",
      ...traits,
      samples: [
        sample(
          "__CURSOR=s=1\n__REALTIME_TIMESTAMP=1741082400000042\nPRIORITY=4\nMESSAGE=hot",
          `${AT}.000042Z`,
          "warning",
          "hot",
          {
            __CURSOR: "s=1",
          },
        ),
      ],
      nearMisses: ["PRIORITY=4\nMESSAGE=hot"],
    },
  ];
}
