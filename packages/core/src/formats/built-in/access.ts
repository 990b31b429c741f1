import type { BuiltInFormat } from "../format.ts";
import { CLOCK, FRACTION, ISO, PID, QUOTED, sample, WORD } from "../fragments.ts";
import { syslogPrefix } from "./syslog.ts";

const AT = "2025-03-04T10:00:00";

function webTime(): string {
  return String.raw`\d\d?/[A-Za-z\u00e0-\u017f.]{3,5}/\d{4}[: ]${CLOCK}${FRACTION}(?: [+-]\d{4})?`;
}

/** The request is the message, whatever a client sent in its place. */
function request(): string {
  return String.raw`"(?<message>(?<method>[A-Z]{3,20}) (?<path>[^ "\\]+(?:\\[^ ][^ "\\]*){0,1000}) (?<protocol>[A-Z]{3,5}/[\d.]{1,3})|${QUOTED})"`;
}

function access(): BuiltInFormat {
  const stamp = String.raw`\[(?<time>${webTime()})\]`;
  const outcome = String.raw`(?<status>\d{3}|-) (?<bytes>\d{1,19}|-)`;
  const tail = `${request()} ${outcome}(?: "(?<referer>${QUOTED})" "(?<agent>${QUOTED})")?(?: (?<extra>.*))?$`;
  const rest = `(?<ident>${WORD}) (?<user>${WORD}) {1,2}${stamp} ${tail}`;
  const hops = String.raw`(?<forwarded>[^\s,"]{1,255}(?:"?,? [^\s,"]{1,255}){0,20}?)"?`;
  const line = `- - [04/Mar/2025:11:00:00 +0100] "GET /a HTTP/1.1" 200`;
  const got = { method: "GET", path: "/a", protocol: "HTTP/1.1", status: 200 };
  const client = "192.0.2.7";
  return {
    name: "access",
    description:
      "Apache and nginx access logs: common or combined, with a virtual host, forwarded addresses or more fields",
    clues: ["/19", "/20", "/21"],
    pattern: [
      `(?<client>${WORD}) ${rest}`,
      `(?<client>${WORD}) - (?<user>[^[]{1,255}) ${stamp} ${tail}`,
      String.raw`(?<host>[^\s,"]{1,255}) (?<client>[^\s,"]{1,255}) ${rest}`,
      String.raw`(?:(?<host>[^\s,"]{1,255}) )?"?(?<client>[^\s,"]{1,255})(?:, ?|" )${hops} ${rest}`,
    ],
    also: [
      String.raw`(?<client>[\w.:%-]{1,255}),? (?:[^[]{0,300} )?${stamp}(?: "(?<message>.*?)" ${outcome}(?: (?<extra>.*))?$)?`,
    ],
    dashIsEmpty: true,
    escapes: true,
    samples: [
      sample(`${client} ${line} 5`, `${AT}Z`, "unknown", "GET /a HTTP/1.1", { client, ...got, bytes: 5 }),
      sample(`example.com:443 ${client} ${line} - "-" "curl/8" 0.004`, `${AT}Z`, "unknown", "GET /a HTTP/1.1", {
        host: "example.com:443",
        client,
        ...got,
        agent: "curl/8",
        extra: 0.004,
      }),
      sample(`${client}, 198.51.100.1, 198.51.100.2 ${line} -`, `${AT}Z`, "unknown", "GET /a HTTP/1.1", {
        client,
        forwarded: "198.51.100.1, 198.51.100.2",
        ...got,
      }),
      sample(`::1 - ines [04/Mar/2025:10:00:00 +0000] "\\x16\\"" 400 0`, `${AT}Z`, "unknown", '\\x16"', {
        client: "::1",
        user: "ines",
        status: 400,
        bytes: 0,
      }),
      sample(
        `::1 - - [04/Mar/2025:10:00:00 +0000] "GET /\\x22\\xC3\\xA9 HTTP/1.1" 200 -`,
        `${AT}Z`,
        "unknown",
        'GET /"é HTTP/1.1',
        {
          client: "::1",
          ...got,
          path: '/"é',
        },
      ),
      sample(`${client} - Ines Oke [04/Mar/2025:10:00:00 +0000] "" 400 0`, `${AT}Z`, "unknown", "", {
        client,
        user: "Ines Oke",
        status: 400,
        bytes: 0,
      }),
    ],
    nearMisses: [`${client} - - [yesterday] "GET / HTTP/1.1" 200 5`],
  };
}

function haproxy(): BuiltInFormat {
  const tag = String.raw`[^\s[]{1,100}\[${PID}\]: `;
  const prefix = `(?:(?:${syslogPrefix().replace("(?<time>", "(?:")})?${tag})?`;
  const route = String.raw`(?<frontend>${WORD}) (?<backend>[^\s/]{1,255})/(?<server>${WORD})`;
  const start = String.raw`${prefix}(?<client>[\w.:]{1,60}):(?<port>\d{1,5}) \[(?<time>${webTime()})\] ${route} (?<timers>[\d/+-]{1,80})`;
  const end = String.raw`(?<bytes>\+?\d{1,19})(?: \S{1,255} \S{1,255})? (?<state>[\w-]{2,4}) (?<connections>[\d/+]{1,60}) (?<queues>[\d/]{1,30})`;
  const line = "192.0.2.7:5100 [04/Mar/2025:10:00:00.120] www app/s1";
  const got = { client: "192.0.2.7", port: 5100, frontend: "www", backend: "app", server: "s1", bytes: 9 };
  const counts = { connections: "1/1/0/0/0", queues: "0/0" };
  return {
    name: "haproxy",
    description: "HAProxy's HTTP and TCP logs",
    clues: ["/19", "/20", "/21"],
    pattern: [
      String.raw`${start} (?<status>-1|\d{1,3}) ${end}(?: (?<headers>\{[^"]{0,4096}\}))? ${request()}(?: (?<extra>.*))?`,
      `(?=(?<message>.*))${start} ${end}`,
    ],
    types: { bytes: "number" },
    samples: [
      sample(
        `Mar  4 10:00:01 lb haproxy[8]: ${line} 0/0/1/2/3 503 9 - - SC-- 1/1/0/0/0 0/0 "<BADREQ>"`,
        `${AT}.120Z`,
        "unknown",
        "<BADREQ>",
        { host: "lb", pid: 8, ...got, timers: "0/0/1/2/3", status: 503, state: "SC--", ...counts },
      ),
      sample(`${line} 0/0/5 9 -- 1/1/0/0/0 0/0`, `${AT}.120Z`, "unknown", `${line} 0/0/5 9 -- 1/1/0/0/0 0/0`, {
        ...got,
        timers: "0/0/5",
        state: "--",
        ...counts,
      }),
    ],
    nearMisses: ["Mar  4 10:00:00 lb haproxy[8]: Proxy www started."],
  };
}

function loadBalancer(): BuiltInFormat {
  const seconds = ["request_time", "target_time", "response_time"].map(
    (name: string): string => `(?<${name}>[\\d.-]{1,20})`,
  );
  const ends = String.raw`(?<balancer>${WORD}) (?<client>[\w.:]{1,60}):(?<port>\d{1,5}) (?<target>${WORD})`;
  const outcome = String.raw`(?<status>\d{3}|-) (?<target_status>\d{3}|-) (?<received>\d{1,19}) (?<bytes>\d{1,19})`;
  return {
    name: "alb",
    description: "AWS application and classic load balancers",
    clues: [' "'],
    pattern: `(?:(?<type>[a-z2]{2,5}) )?(?<time>${ISO}) ${ends} ${seconds.join(" ")} ${outcome} ${request()}(?: "(?<agent>${QUOTED})")?(?: (?<extra>.*))?`,
    dashIsEmpty: true,
    escapes: true,
    samples: [
      sample(
        `h2 ${AT}.000120Z app/shop/1f 192.0.2.7:5100 - -1 -1 -1 503 - 34 366 "GET https://example.com:443/ HTTP/2.0" "curl/8"`,
        `${AT}.000120Z`,
        "unknown",
        "GET https://example.com:443/ HTTP/2.0",
        {
          ...{ type: "h2", balancer: "app/shop/1f", client: "192.0.2.7", port: 5100 },
          ...{ request_time: -1, target_time: -1, response_time: -1, status: 503, received: 34, bytes: 366 },
          ...{ method: "GET", path: "https://example.com:443/", protocol: "HTTP/2.0", agent: "curl/8" },
        },
      ),
    ],
    nearMisses: [`https ${AT}Z app/shop/1f started`],
  };
}

/** Logs of one request a line. */
export function accessFormats(): BuiltInFormat[] {
  return [haproxy(), access(), loadBalancer()];
}
