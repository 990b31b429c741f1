import type { BuiltInFormat } from "../format.ts";
import { END, sample, WORD } from "../fragments.ts";
import { PRIORITY, syslogTime } from "./syslog.ts";

function cef(): BuiltInFormat {
  const cell = (name: string): string => String.raw`(?<${name}>[^|\\]{0,1024}(?:\\.[^|\\]{0,1024}){0,50})\|`;
  const cells = ["vendor", "product", "version", "signature", "message", "level"].map(cell).join("");
  // Devices fill syslog's head in every way, from a priority alone to all of RFC 5424's fields.
  const word = String.raw`(?!CEF:)\S{1,255}`;
  const origin = `(?:(?<host>${word})(?<!:) )?(?:${word} ){0,6}`;
  const prefix = String.raw`(?:\d{1,6} (?=<))?${PRIORITY}(?:(?:1 )?(?<time>${syslogTime()}(?: (?:UTC|GMT))?):? ${origin}|(?<=> ?)${origin})?\ufeff?`;
  const severities = [
    "info",
    "info",
    "info",
    "info",
    "warning",
    "warning",
    "warning",
    "error",
    "error",
    "fatal",
    "fatal",
  ] as const;
  return {
    name: "cef",
    description: "ArcSight's Common Event Format, alone or through syslog",
    clues: ["CEF:"],
    pattern: String.raw`${prefix}CEF: ?\d\|${cells}(?<data>.*)`,
    data: "cef",
    levels: {
      ...Object.fromEntries(severities.entries()),
      Low: "info",
      Medium: "warning",
      High: "error",
      "Very-High": "fatal",
    },
    samples: [
      sample(
        "CEF:0|Example|Wall|1.10|100|Port \\| scan|7|rt=1741082400120 msg=two words a\\=b spt=22",
        "2025-03-04T10:00:00.120Z",
        "error",
        "Port | scan",
        {
          vendor: "Example",
          product: "Wall",
          version: "1.10",
          signature: 100,
          rt: 1741082400120,
          msg: "two words a=b",
          spt: 22,
        },
      ),
      sample("Mar  4 10:00:00 gw CEF:1|Example|Wall|2|up|Link up|Low|", "2025-03-04T10:00:00Z", "info", "Link up", {
        host: "gw",
        vendor: "Example",
        product: "Wall",
        version: "2",
        signature: "up",
      }),
      sample(
        "<134>1 2025-03-04T10:00:00Z gw wall 7 - - CEF:0|Ex|Wall|2|up|Link up|3|",
        "2025-03-04T10:00:00Z",
        "info",
        "Link up",
        {
          ...{ priority: 134, host: "gw" },
          ...{ vendor: "Ex", product: "Wall", version: "2", signature: "up" },
        },
      ),
    ],
    nearMisses: ["CEF:0|Example|Wall"],
  };
}

/** Audit trails. */
export function securityFormats(): BuiltInFormat[] {
  const stamp = String.raw`(?<time>\d{9,10}\.\d{1,6}|[\d/.-]{8,10} [\d:.]{8,12}):(?<serial>\d{1,20})`;
  return [
    cef(),
    {
      name: "zeek",
      description: "Zeek's tab-separated logs, whose #fields line names the columns",
      syntax: "zeek",
      pattern: String.raw`\d{9,10}\.\d{6}\t`,
      header: String.raw`#separator \S|#(?:set_separator|empty_field|unset_field|path|open|close|fields|types)[\t,;|]`,
      samples: [
        sample(
          "#separator \\x09\n#fields\tts\tmsg\tanswers\tAA\trtt\n#types\ttime\tstring\tvector[addr]\tbool\tinterval\n1741082400.120000\t404\t192.0.2.7,::1\tT\t-",
          "2025-03-04T10:00:00.120000Z",
          "unknown",
          "404",
          { msg: "404", answers: ["192.0.2.7", "::1"], AA: true },
        ),
      ],
      nearMisses: ["1741082400.120000\t404"],
    },
    {
      name: "auditd",
      description: "The Linux audit daemon",
      clues: ["audit("],
      pattern: String.raw`(?:node=(?<host>${WORD}) )?type=(?<type>${WORD}) msg=audit\(${stamp}\) ?:?${END}`,
      data: "pairs",
      samples: [
        sample(
          `type=USER_END msg=audit(1741082400.120:88): pid=41 msg='acct="ines" res=success'`,
          "2025-03-04T10:00:00.120Z",
          "unknown",
          `pid=41 msg='acct="ines" res=success'`,
          { type: "USER_END", serial: 88, pid: 41, acct: "ines", res: "success" },
        ),
      ],
      nearMisses: ["type=USER_END msg=audit"],
    },
  ];
}
