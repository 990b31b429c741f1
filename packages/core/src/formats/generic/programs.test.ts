import { describe, expect, it } from "vitest";
import { parse } from "../../parse/index.ts";

const D = "2025-03-04";
const T = `${D}T10:00:00`;
const MESSAGES = ["Disk is nearly full", "job 17 took 40 ms", "Closed [7] links: all idle", "error count reset"];
const MEANINGS = { i: "info", w: "warning", e: "error", f: "fatal", d: "debug", u: "unknown" };

/** Layouts that no built-in format knows: a head with `$L` for the level, its time, and its levels as `word=meaning`. */
const LAYOUTS = [
  ["ActiveMQ", `${D} 10:00:00,120 | $L | `, `${T}.120Z`, "INFO =i,WARN =w"],
  ["Airflow", `[${T}.120+0000] {taskrun.py:88} $L - `, `${T}.120Z`, "INFO=i,WARNING=w"],
  ["Ansible", `${D} 10:00:00,120 p=41 u=ines n=ansible $L| `, `${T}.120Z`, "INFO=i,ERROR=e"],
  ["Asterisk", "[Mar  4 10:00:00] $L[41] chan_sip.c: ", `${T}Z`, "NOTICE=i,WARNING=w"],
  ["BIND", "04-Mar-2025 10:00:00.120 general: $L: ", `${T}.120Z`, "info=i,error=e"],
  ["Caddy", "2025/03/04 10:00:00.120\t$L\thttp.log\t", `${T}.120Z`, "INFO=i,WARN=w"],
  ["Cassandra", `$L [Flusher:2] ${D} 10:00:00,120 Table.java:88 - `, `${T}.120Z`, "INFO =i,ERROR=e"],
  ["Celery", `[${D} 10:00:00,120: $L/MainProcess] `, `${T}.120Z`, "INFO=i,WARNING=w"],
  ["Chromium", "[41:58:0304/100000.120000:$L:net_log.cc(88)] ", `${T}.120000Z`, "INFO=i,ERROR=e"],
  ["ClickHouse", "2025.03.04 10:00:00.120000 [ 41 ] {} <$L> Application: ", `${T}.120000Z`, "Information=i,Error=e"],
  ["CockroachDB", "$L250304 10:00:00.120000 41 server/node.go:88 [n1] ", `${T}.120000Z`, "I=i,W=w"],
  ["Consul", `${T}.120Z [$L] agent.server: `, `${T}.120Z`, "INFO=i,ERROR=e"],
  ["CUPS", "$L [04/Mar/2025:11:00:00 +0100] ", `${T}Z`, "I=i,E=e"],
  ["Envoy", `[${D} 10:00:00.120][41][$L][main] [source/server.cc:88] `, `${T}.120Z`, "info=i,critical=f"],
  ["Erlang", `${D} 11:00:00.120000+01:00 [$L] <0.41.0> `, `${T}.120000Z`, "notice=i,warning=w"],
  ["etcd", `${D} 10:00:00.120000 $L | raft: `, `${T}.120000Z`, "I=i,W=w"],
  ["fail2ban", `${D} 10:00:00,120 fail2ban.actions        [41]: $L `, `${T}.120Z`, "NOTICE =i,WARNING=w"],
  ["Fluentd", `${D} 11:00:00 +0100 [$L]: `, `${T}Z`, "info=i,warn=w"],
  ["Fluent Bit", "[2025/03/04 10:00:00] [$L] [engine] ", `${T}Z`, " info=i,error=e"],
  ["Gitea", "2025/03/04 10:00:00 ...s/web.go:88:Serve() [$L] ", `${T}Z`, "I=i,E=e"],
  ["Gunicorn", `[${D} 11:00:00 +0100] [41] [$L] `, `${T}Z`, "INFO=i,CRITICAL=f"],
  ["Home Assistant", `${D} 10:00:00.120 $L (MainThread) [home.core] `, `${T}.120Z`, "INFO=i,ERROR=e"],
  ["Icinga", `[${D} 11:00:00 +0100] $L/Checker: `, `${T}Z`, "information=i,critical=f"],
  ["Icinga at start", "$L/cli: ", undefined, "information=i,critical=f"],
  ["Jenkins", `${D} 10:00:00.120+0000 [id=41]\t$L\tjenkins.Runner#run: `, `${T}.120Z`, "INFO=i,SEVERE=e"],
  ["Jetty", `${D} 10:00:00.120:$L:oejs.Server:main: `, `${T}.120Z`, "INFO=i,WARN=w"],
  ["a JVM's collector", `[${T}.120+0000][0.412s][$L][gc,heap] `, `${T}.120Z`, "info   =i,warning=w"],
  ["Kibana", "  log   [10:00:00.120] [$L][status] ", undefined, "info=i,warning=w"],
  ["Laravel", `[${D} 10:00:00] production.$L: `, `${T}Z`, "INFO=i,ERROR=e"],
  ["logrus", `$L[${T}Z] `, `${T}Z`, "INFO=i,ERRO=e"],
  ["Loguru", `${D} 10:00:00.120 | $L | shop.db:open:88 - `, `${T}.120Z`, "INFO    =i,CRITICAL=f"],
  ["Minecraft", "[10:00:00] [Server thread/$L]: ", undefined, "INFO=i,WARN=w"],
  ["Mosquitto", "1741082400: ", `${T}Z`, "=u"],
  ["Nagios", "[1741082400] ", `${T}Z`, "=u"],
  ["NATS", "[41] 2025/03/04 10:00:00.120000 [$L] ", `${T}.120000Z`, "INF=i,DBG=d"],
  ["NestJS", "[Nest] 41  - 03/04/2025, 10:00:00 AM $L [Router] ", `${T}Z`, "    LOG=i,  ERROR=e"],
  ["NLog", `${D} 10:00:00.1200|$L|Shop.Orders|`, `${T}.1200Z`, "Info=i,Warn=w"],
  ["Node-RED", "4 Mar 10:00:00 - [$L] ", `${T}Z`, "info=i,warn=w"],
  [
    "OpenStack, grepped",
    `api.log.2.2025-03-05_01:02:03 ${D} 10:00:00.120 41 $L nova.api [req-1f - - -] `,
    `${T}.120Z`,
    "INFO=i,WARNING=w",
  ],
  ["Open vSwitch", `${T}.120Z|00041|bridge|$L|`, `${T}.120Z`, "INFO=i,ERR=e"],
  ["PHP-FPM", "[04-Mar-2025 10:00:00] $L: ", `${T}Z`, "NOTICE=i,WARNING=w"],
  ["PM2", `0|shop  | ${T}: `, `${T}Z`, "=u"],
  ["a proxy client", "[03.04 10:00:00] browser.exe - ", `${T}Z`, "=u"],
  ["Puppet", `${D} 11:00:00 +0100 Puppet ($L): `, `${T}Z`, "notice=i,err=e"],
  ["pretty_env_logger", ` ${T}.120Z $L shop::db > `, `${T}.120Z`, "INFO =i,ERROR=e"],
  ["Salt", `${D} 10:00:00,120 [salt.minion     :88  ][$L][41] `, `${T}.120Z`, "INFO    =i,WARNING =w"],
  ["Santa", `[${T}.120Z] $L santad: `, `${T}.120Z`, "I=i,E=e"],
  ["Serilog", `${D} 11:00:00.120 +01:00 [$L] `, `${T}.120Z`, "INF=i,FTL=f"],
  ["Sidekiq", `${T}.120Z pid=41 tid=gx1 $L: `, `${T}.120Z`, "INFO=i,WARN=w"],
  ["Splunk", "03-14-2025 11:00:00.120 +0100 $L TailReader - ", "2025-03-14T10:00:00.120Z", "INFO =i,ERROR=e"],
  ["SQL Server", `${D} 10:00:00.12 spid7s      `, `${T}.12Z`, "=u"],
  ["Squid", "2025/03/04 10:00:00 kid1| ", `${T}Z`, "=u"],
  ["a step counter", "20250304-10:0:0:12|Step_Log|30004100|", `${T}.012Z`, "=u"],
  ["a supercomputer", "4100 node-12 unix.hw state.change 1741082400 1 ", `${T}Z`, "=u"],
  ["Suricata", "14/3/2025 -- 10:00:00 - <$L> - ", "2025-03-14T10:00:00Z", "Notice=i,Error=e"],
  ["Telegraf", `${T}Z $L! [agent] `, `${T}Z`, "I=i,E=e"],
  ["Tomcat", "04-Mar-2025 10:00:00.120 $L [main] org.example.Boot.start ", `${T}.120Z`, "INFO=i,SEVERE=e"],
  ["Tor", "Mar 04 10:00:00.120 [$L] ", `${T}.120Z`, "notice=i,warn=w"],
  ["Tornado", "[$L 250304 10:00:00 web:88] ", `${T}Z`, "I=i,W=w"],
  ["Uvicorn", "$L ", undefined, "INFO:    =i,WARNING: =w"],
  ["VMware", `${T}.120Z $L hostd[41] [Originator@6876 sub=Libs] `, `${T}.120Z`, "info=i,warning=w"],
  ["WebLogic", "####<Mar 4, 2025 10:00:00,120 AM UTC> <$L> <Server> <web1> ", `${T}.120Z`, "Info=i,Error=e"],
  ["WebSphere", "[3/4/25 11:00:00:120 CET] 0000004a SystemOut     $L   ", `${T}.120Z`, "I=i,E=e"],
  ["Windows servicing", `${D} 10:00:00, $L CBS    `, `${T}Z`, "Info                 =i,Warning              =w"],
  ["Zabbix", "    41:20250304:100000.120 ", `${T}.120Z`, "=u"],
  ["zap's console", `${T}.120Z\t$L\tshop/db.go:88\t`, `${T}.120Z`, "info=i,error=e"],
  ["ZooKeeper", `${D} 10:00:00,120 - $L [Peer[myid=1]/0:0:2181:Leader@88] - `, `${T}.120Z`, "INFO =i,WARN =w"],
  ["a cluster's syslog", "- 1741082400 2025.03.04 n12 Mar 4 10:00:00 n12/n12 crond(pam)[41]: ", `${T}Z`, "=u"],
  ["Python, with colons", `${D} 10:00:00,120:$L:shop.db:`, `${T}.120Z`, "INFO=i,WARNING=w"],
  ["a level padded on its left", `$L ${D} 10:00:00 `, `${T}Z`, " INFO=i,ERROR=e"],
  ["Geth", "$L[03-04|10:00:00.120] ", `${T}.120Z`, "INFO =i,WARN =w"],
  ["Lambda", `[$L]\t${T}.120Z\t1f2e-44\t`, `${T}.120Z`, "INFO=i,ERROR=e"],
  ["ROS", "[$L] [1741082400.120000000]: ", `${T}.120000000Z`, " INFO=i,ERROR=e"],
  ["a syslog server for Windows", `${D} 10:00:00\tLocal7.$L\t192.0.2.1\t`, `${T}Z`, "Info=i,Error=e"],
  ["a CSV export", `${D} 10:00:00,web1,$L,`, `${T}Z`, "Info=i,Error=e"],
  ["a quoted export", `"${D} 10:00:00";"web1";"$L";`, `${T}Z`, "Info=i,Error=e"],
  ["a script with date(1)", "Tue Mar  4 11:00:00 CET 2025: ", `${T}Z`, "=u"],
  ["a script with a day first", "04.03.2025 10:00:00 $L ", `${T}Z`, "INFO=i,ERROR=e"],
];

describe.each(LAYOUTS)("the generic format, on heads like those of %s", (_, head, time, spellings) => {
  const levels = spellings.split(",").map((pair) => pair.split("="));
  const wanted = Array.from({ length: 24 }, (_, at) => {
    const [word, meaning] = levels[at % 3 === 2 ? levels.length - 1 : 0];
    const message = MESSAGES[at % MESSAGES.length];
    return { text: head.replace("$L", word) + message, time, level: MEANINGS[meaning], message };
  });
  const read = (lines) => parse(lines.map(({ text }) => text).join("\n"), { year: 2025, mtime: Date.UTC(2025, 5) });

  it("finds the time, the level and the start of the message", () => {
    const got = read(wanted).map(({ time, level, message }) => ({ time, level, message }));
    expect(got[2]).toEqual({ time, level: wanted[2].level, message: wanted[2].message });
    expect(got).toEqual(wanted.map(({ time, level, message }) => ({ time, level, message })));
  });

  it("finds the time and the level in a log of three lines", () => {
    const lines = wanted.slice(0, 3);
    expect(read(lines).map((record) => [record.time, record.level])).toEqual(lines.map((line) => [time, line.level]));
  });
});
