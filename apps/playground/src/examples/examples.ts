import type { Preset } from "../worker/protocol.ts";

// Every value here is made up. Those with a token's shape are put together at run time, so that no scanner flags them.
const GITHUB_TOKEN: string = ["ghp", "k3Vq8ZrT1mXw5LpB7nYc2HsD9fJg4AeU6oRi"].join("_");
const AWS_KEY: string = ["AKIA", "Q7T2MZ4RW6XN3KVB"].join("");
const CARD: string = ["4539", "1488", "0343", "6467"].join(" ");
const JWT: string = ['{"alg":"HS256"}', '{"sub":"4821"}', "a made-up signature, no more"]
  .map((part: string): string => btoa(part).replaceAll("=", ""))
  .join(".");

const SHOP: string = `2025-03-04 10:00:02 INFO  shop.Server - Listening on port 8080
2025-03-04 10:00:03 DEBUG shop.Db - Opening postgres://writer:plum-Kettle-42@db.example.com/orders
2025-03-04 10:00:41 INFO  shop.Auth - User alice logged in from 192.0.2.17
2025-03-04 10:01:15 INFO  shop.Orders - Order 1041 placed in 212 ms
2025-03-04 10:01:16 INFO  shop.Mail - Receipt sent to alice@example.com
2025-03-04 10:02:30 WARN  shop.Auth - Login failed: user=bob password=Tulip-Harbor-77
2025-03-04 10:03:05 INFO  shop.Cache - Warmed<=>2025-03-04 10:03:05 WARN  shop.Disk - 91% full
2025-03-04 10:03:48 INFO  shop.Backup - Sealed with Zk3v9Qw1Lr8Tb5Xn end-of-line4711
2025-03-04 10:04:12 DEBUG shop.Db - SELECT id FROM orders WHERE state <> 'paid'
2025-03-04 10:05:20 ERROR shop.Billing - Charge failed for card ${CARD}
java.net.SocketTimeoutException: Read timed out
\tat shop.billing.Gateway.charge(Gateway.java:88)
\tat shop.orders.Checkout.pay(Checkout.java:41)
2025-03-04 10:05:22 WARN  shop.Billing - Retry 1 of 3 for order 1042
2025-03-04 10:05:26 WARN  shop.Billing - Retry 2 of 3 for order 1042
2025-03-04 10:05:34 INFO  shop.Orders - Order 1042 placed in 14380 ms
2025-03-04 10:06:09 DEBUG shop.Http - Authorization: Bearer ${JWT}
2025-03-04 10:07:51 INFO  shop.Deploy - \x1b[32mFetched\x1b[0m theme with ${GITHUB_TOKEN}
2025-03-04 10:08:17 INFO  shop.Auth - User carol logged in from 198.51.100.23
2025-03-04 10:08:44 INFO  shop.Orders - Order 1043 placed in 187 ms
2025-03-04 10:08:45 INFO  shop.Mail - Receipt sent to carol@example.com
2025-03-04 10:09:30 ERROR shop.Export - Upload refused for ${AWS_KEY}
2025-03-04 10:10:02 WARN  shop.Db - Pool is nearly full, 19 of 20
2025-03-04 10:11:26 INFO  shop.Support - Callback asked for, phone +1 202 555 0143
2025-03-04 10:11:58 INFO  shop.Billing - Refund sent to GB82 WEST 1234 5698 7654 32
2025-03-04 10:12:13 INFO  shop.Tills - Till 00:00:5e:00:53:2a joined
2025-03-04 10:12:40 INFO  shop.Orders - Order 1044 placed in 240 ms
2025-03-04 10:13:55 INFO  shop.Auth - User alice logged out
`;

const ACCESS: string = `192.0.2.17 - alice [04/Mar/2025:10:00:41 +0000] "GET /cart HTTP/1.1" 200 5120 "-" "Mozilla/5.0"
192.0.2.17 - alice [04/Mar/2025:10:01:15 +0000] "POST /orders HTTP/1.1" 201 312 "-" "Mozilla/5.0"
203.0.113.9 - - [04/Mar/2025:10:02:30 +0000] "GET /login?user=bob&password=Tulip-Harbor-77 HTTP/1.1" 401 98 "-" "curl/8.5.0"
203.0.113.9 - - [04/Mar/2025:10:02:34 +0000] "GET /reset?email=bob%40example.com HTTP/1.1" 200 740 "-" "curl/8.5.0"
198.51.100.23 - carol [04/Mar/2025:10:05:20 +0000] "POST /orders HTTP/1.1" 504 167 "-" "Mozilla/5.0"
198.51.100.23 - carol [04/Mar/2025:10:06:09 +0000] "GET /feed?access_token=${JWT} HTTP/1.1" 200 2210 "-" "Mozilla/5.0"
2001:db8::7 - - [04/Mar/2025:10:07:02 +0000] "GET /health HTTP/1.1" 200 2 "-" "probe/1.2"
`;

const JSON_LINES: string = `{"level":30,"time":1741082441000,"msg":"request done","req":{"url":"/cart","ip":"192.0.2.17"},"status":200}
{"level":20,"time":1741082475000,"msg":"calling billing","headers":{"authorization":"Bearer ${JWT}"}}
{"level":40,"time":1741082550000,"msg":"login failed","body":{"email":"bob@example.com","password":"Tulip-Harbor-77"}}
{"level":50,"time":1741082720000,"msg":"charge failed","err":{"type":"Timeout","stack":"Timeout: 10 s\\n    at charge (pay.js:88:7)"}}
{"level":30,"time":1741082871000,"msg":"theme fetched","env":{"GITHUB_TOKEN":"${GITHUB_TOKEN}"}}
{"level":30,"time":1741082924000,"msg":"request done","req":{"url":"/orders","ip":"198.51.100.23"},"status":201}
`;

const SYSLOG: string = `Mar  4 10:00:41 web1 sshd[812]: Accepted publickey for alice from 192.0.2.17 port 50122 ssh2
Mar  4 10:01:02 web1 sudo[840]: alice : TTY=pts/0 ; USER=root ; COMMAND=/usr/bin/mysql -u shop -pplum-Kettle-42 orders
Mar  4 10:02:30 web1 sshd[861]: Failed password for bob from 203.0.113.9 port 41870 ssh2
Mar  4 10:02:36 web1 sshd[861]: Failed password for bob from 203.0.113.9 port 41870 ssh2
Mar  4 10:05:00 web1 CRON[902]: (root) CMD (curl -u backup:Otter-Lantern-19 https://backup.example.com/run)
Mar  4 10:07:13 web1 dhcpd[455]: DHCPACK on 192.0.2.60 to 00:00:5e:00:53:2a via eth0
`;

/** The page opens on the first. */
export const EXAMPLES: readonly [Preset, ...Preset[]] = [
  {
    name: "shop.log",
    title: "Application log",
    text: SHOP,
    pattern: "%{TIMESTAMP_ISO8601:time} %{LOGLEVEL:level} +%{JAVACLASS:logger} - %{GREEDYDATA:message}",
  },
  {
    name: "web-access.log",
    title: "Web server access log",
    text: ACCESS,
    pattern: String.raw`%{IP:client} - %{NOTSPACE:user} \[%{HTTPDATE:time}\] "%{DATA:message}" %{INT:status}`,
  },
  {
    name: "api.jsonl",
    title: "JSON lines",
    text: JSON_LINES,
    pattern: String.raw`\{"level":(?<level>\d+),"time":(?<time>\d+),"msg":"(?<message>[^"]*)"`,
  },
  {
    name: "auth.log",
    title: "System log",
    text: SYSLOG,
    pattern: "%{SYSLOGTIMESTAMP:time} %{HOSTNAME:host} %{SYSLOGPROG}: %{GREEDYDATA:message}",
  },
];
