import { SYSLOG_LEVELS } from "../../levels/scales.ts";
import { withoutGroups } from "../../patterns/groups.ts";
import { namedMonth } from "../../time/shapes.ts";
import type { BuiltInFormat } from "../format.ts";
import { CLOCK, END, FRACTION, ISO, levelWords, MONTH, PID, QUOTED, sample, WORD } from "../fragments.ts";

const AT = "2025-03-04T10:00:00";
export const PRIORITY: string = "(?:<(?<priority>\\d{1,3})> ?)?";

function bsdTime(month: string = MONTH): string {
  return String.raw`${month} {1,2}\d\d?(?: \d{4})? ${CLOCK}${FRACTION}(?: 20\d\d(?= ))?`;
}

export function syslogTime(): string {
  return `(?:${bsdTime()}|${ISO})`;
}

/** A syslog line up to its tag, for the formats that are usually sent through syslog. */
export function syslogPrefix(): string {
  return `${PRIORITY}(?<time>${syslogTime()}):? (?<host>${WORD}) `;
}

function rfc5424(): BuiltInFormat {
  const element = String.raw`\[[^ \]="]{1,100}(?: [^ \]="]{1,100}="${QUOTED}"){0,500}\]`;
  const names = `(?<host>${WORD}) (?<program>${WORD}) (?<pid>${WORD}) (?<msgid>${WORD})`;
  const start = String.raw`(?:\d{1,6} )?<(?<priority>\d{1,3})>1 (?<time>${ISO}|-) ${names}`;
  return {
    name: "rfc5424",
    description: "Syslog as RFC 5424 has it, with structured data",
    clues: [">1 "],
    pattern: [`${start} (?:-|(?<data>(?:${element}){1,100}))${END}`, `${start}${END}`],
    data: "structured",
    dashIsEmpty: true,
    samples: [
      sample(`<131>1 ${AT}.003Z gw vpn 55 DROP [peer@32473 tag="a\\]b"] [4] gone`, `${AT}.003Z`, "error", "[4] gone", {
        priority: 131,
        host: "gw",
        program: "vpn",
        pid: 55,
        msgid: "DROP",
        "peer@32473": { tag: "a]b" },
      }),
      sample('<14>1 - - - - - [origin ip="192.0.2.7" ip="::1"] up', undefined, "info", "up", {
        priority: 14,
        origin: { ip: ["192.0.2.7", "::1"] },
      }),
      sample("<14>1 - - - - - - \ufeffup", undefined, "info", "up", { priority: 14 }),
    ],
    nearMisses: [`<14>2 ${AT}Z gw vpn - - - up`],
  };
}

/** Syslog in its three forms, and the logs of kernels and routers. */
export function syslogFormats(): BuiltInFormat[] {
  const notLevel = String.raw`(?!(?:${levelWords(["upper", "title", "lower"])}|[A-Z][a-z]\(\d{1,3}\))[ :])`;
  const host = String.raw`${notLevel}(?<host>[\w:][\w.:@%/()-]{0,254})(?<![^:]:)`;
  const pid = String.raw`\[${PID}\]`;
  const tag = String.raw`${notLevel}(?<program>[^\s:[]{1,100})(?:${pid})?`;
  const facility = String.raw`(?<facility>[a-z]{3,8}\d?)\.(?<level>debug|info|notice|warn(?:ing)?|err|crit|alert|emerg)`;
  const afterTime = [
    ` ${host} ${tag}:${END}`,
    `(?: ${host})? ${facility} ${tag}:${END}`,
    String.raw` ${host} (?<program>[^\s:[][^:[]{0,60})${pid}(?: \((?<logger>[^()]{1,200})\))?(?: <(?<level>\w{1,12})>)?:${END}`,
    String.raw` {1,2}(?<program>[^\s:[]{1,100})${pid}:${END}`,
  ];
  const bsd = `${PRIORITY}(?<time>${bsdTime(withoutGroups(namedMonth()))}|(?<=> ?)${ISO})`;
  const iso = String.raw`(?=\S{10}T)(?<time>${ISO})`;
  const ciscoTime = `[*.]?(?<time>${bsdTime()}(?: [A-Z]{3,4})?|${ISO})`;
  return [
    rfc5424(),
    {
      name: "cisco",
      description: "Cisco's %FACILITY-SEVERITY-MNEMONIC messages",
      clues: ["%"],
      pattern: String.raw`${PRIORITY}(?:\d{1,10}: )?${ciscoTime}:?(?: (?<host>[\w.-]{1,255}))?(?: [^%]{0,100}|: )%(?<facility>[A-Z][\w-]{0,30}?)-(?<level>[0-7])-(?<code>\w{1,40}):?`,
      levels: Object.fromEntries(SYSLOG_LEVELS.entries()),
      samples: [
        sample("Mar  4 2025 10:00:00 fw1 : %ASA-4-106023: Deny tcp", `${AT}Z`, "warning", "Deny tcp", {
          host: "fw1",
          facility: "ASA",
          code: 106023,
        }),
      ],
      nearMisses: ["Mar  4 10:00:00 web1 df: 95%FULL-9-X"],
    },
    {
      name: "syslog",
      description: "Syslog as RFC 3164 has it, and as /var/log holds it",
      clues: [..."JFMASONDEGLjfmasondeglcwk<"].map((first) => `^${first}`),
      pattern: [
        ...afterTime.map((rest) => bsd + rest),
        `(?=<)${bsd} ${tag}:${END}`,
        `(?=<)${PRIORITY}(?=[A-Za-z])${tag}:${END}`,
      ],
      also: [`${bsd}(?: ${host}${END}| (?=--- ))`, `${bsd} ${tag}:${END}`],
      samples: [
        sample("Mar  4 10:00:00 web1 sshd[41]: Accepted key", `${AT}Z`, "unknown", "Accepted key", {
          host: "web1",
          program: "sshd",
          pid: 41,
        }),
        sample("<34>Mar 04 10:00:00 web1 su: denied", `${AT}Z`, "fatal", "denied", {
          priority: 34,
          host: "web1",
          program: "su",
        }),
        sample("<11>Mar  4 10:00:00 pppd: gone", `${AT}Z`, "error", "gone", { priority: 11, program: "pppd" }),
        sample("mars  4 10:00:00 poste cron: fini", `${AT}Z`, "unknown", "fini", { host: "poste", program: "cron" }),
        sample("Mar  4 10:00:00 ap daemon.err dhcp: no lease", `${AT}Z`, "error", "no lease", {
          host: "ap",
          facility: "daemon",
          program: "dhcp",
        }),
        sample("Mar  4 10:00:00 mac Photo Agent[9] <Notice>: idle", `${AT}Z`, "info", "idle", {
          host: "mac",
          program: "Photo Agent",
          pid: 9,
        }),
      ],
      nearMisses: ["Mar  4 10:00:00 INFO db: open", "Mar  4 10:00:00 shop ERROR: closed"],
    },
    {
      name: "rsyslog",
      description: "Syslog with ISO times, from rsyslog or journalctl",
      clues: [": "],
      pattern: afterTime.slice(0, 3).map((rest: string): string => iso + rest),
      also: [`${iso} ${host}${END}`],
      weak: true,
      samples: [
        sample("2025-03-04T11:00:00.000120+01:00 web1 cron[7]: tick", `${AT}.000120Z`, "unknown", "tick", {
          host: "web1",
          program: "cron",
          pid: 7,
        }),
      ],
      nearMisses: [`${AT}Z WARN db: slow`],
    },
    {
      name: "dmesg",
      description: "The Linux kernel's messages, with the seconds since boot",
      clues: ["^[", "^<"],
      pattern: String.raw`${PRIORITY}\[ {0,8}(?<uptime>\d{1,8}\.\d{6})\]${END}`,
      samples: [sample("[   12.500000] eth0: link up", undefined, "unknown", "eth0: link up", { uptime: 12.5 })],
      nearMisses: ["[12.5] percent"],
    },
  ];
}
