import type { BuiltInFormat } from "../format.ts";
import { CLOCK, END, FRACTION, MONTH, PID, sample } from "../fragments.ts";

const AT = "2025-03-04T10:00:00";

/** Web servers' own formats. */
export function webServerFormats(): BuiltInFormat[] {
  const apacheTime = String.raw`[A-Z][a-z]{2} ${MONTH} [ \d]\d ${CLOCK}${FRACTION} \d{4}`;
  const apacheProcess = String.raw`(?: \[pid ${PID}(?::tid (?<thread>\d{1,20}))?\])?`;
  const apacheClient = String.raw`(?: \[(?:client|remote) (?:(?<client>[\d.]{7,15}|[\w:]{2,45}(?=:\d{4,5}\])):(?<port>\d{1,5})|(?<client>[^\]]{1,255}))\])?`;
  return [
    {
      name: "w3c",
      description: "The W3C extended format of IIS and CloudFront, whose #Fields line names the columns",
      syntax: "w3c",
      pattern: String.raw`"?(?:\d{4}-\d\d-\d\d"?[ \tT]"?)?${CLOCK}`,
      header: "#(?:Software|Version|Date|Fields|Start-Date|End-Date|GMT-Offset|Remark|Time Format|Log-type): ?",
      samples: [
        sample(
          "#Version: 1.0\n#Fields: date time c-ip cs-method cs-uri-stem cs-username sc-status time-taken\n2025-03-04 10:00:00 192.0.2.7 GET /a - 404 15",
          `${AT}Z`,
          "unknown",
          "GET /a",
          { client: "192.0.2.7", method: "GET", path: "/a", status: 404, "time-taken": 15 },
        ),
        sample(
          '#GMT-Offset: -0800\n#Fields: date-local time-local cs(User-Agent)\n"2025-03-04" "02:00:00" "a ""b"" c"',
          `${AT}Z`,
          "unknown",
          '"2025-03-04" "02:00:00" "a ""b"" c"',
          { agent: 'a "b" c' },
        ),
        sample("#Date: 03-Mar-2025 23:00:00\n#Fields: time cs-uri\n10:00:00 /a", `${AT}Z`, "unknown", "/a", {
          path: "/a",
        }),
      ],
      nearMisses: ["2025-03-04 10:00:00 192.0.2.7 GET /a - 404 15"],
    },
    {
      name: "nginx-error",
      description: "nginx's error log",
      clues: ["#"],
      pattern: String.raw`(?<time>\d{4}/\d\d/\d\d ${CLOCK}) \[(?<level>[a-z]{4,6})\] ${PID}#(?<thread>\d{1,20}):(?: \*(?<connection>\d{1,20}))?${END}(?:(?=.{0,4096}?, client: (?<client>[^,]{1,60}))|)`,
      freeText: true,
      samples: [
        sample(
          "2025/03/04 10:00:00 [crit] 41#0: *7 no file, client: 192.0.2.7",
          `${AT}Z`,
          "fatal",
          "no file, client: 192.0.2.7",
          {
            pid: 41,
            thread: "0",
            connection: 7,
            client: "192.0.2.7",
          },
        ),
      ],
      nearMisses: ["2025/03/04 10:00:00 [error] no file"],
    },
    {
      name: "apache-error",
      description: "Apache's error log, of versions 2.2 and 2.4",
      clues: ["] ["],
      pattern: String.raw`\[(?<time>${apacheTime})\] \[(?:(?<logger>[\w-]{0,60}):)?(?<level>[a-z]{4,6}\d?)\]${apacheProcess}${apacheClient}${END}`,
      samples: [
        sample("[Tue Mar 04 10:00:00 2025] [notice] resuming", `${AT}Z`, "info", "resuming"),
        sample(
          "[Tue Mar 04 10:00:00.000120 2025] [core:trace3] [pid 41:tid 9] [client 192.0.2.7:5100] AH00128: no file",
          `${AT}.000120Z`,
          "trace",
          "AH00128: no file",
          { logger: "core", pid: 41, thread: "9", client: "192.0.2.7", port: 5100 },
        ),
      ],
      nearMisses: ["[Tue Mar 04 10:00:00 2025] eth0: link up"],
    },
  ];
}
