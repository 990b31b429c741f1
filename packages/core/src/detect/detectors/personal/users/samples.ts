import type { Samples } from "../../../detector.ts";
import { samples } from "../samples.ts";

const SAMPLES: Readonly<Record<string, readonly [marked: readonly string[], nearMisses: readonly string[]]>> = {
  field: [
    [
      'ruser= user=«nina» acct="«nina»" SUDO_USER=«nina» created_by=«Nina»',
      '{"user":{"id":7,"name":"«nina»"},"users":["«nina»","«nina»"],"log":"user=«nina»\\nthen"}',
      "\tAccount Name:\t\tCORP\\«nina»",
      'Array ( [username] => «nina» ) dn="uid=«nina»,ou=people"',
    ],
    [
      "cpu user=12.5% uid=0 user_count=3 users: 42",
      "user=root login=true user: not found",
      "User-Agent: curl/8.1",
      "pod=cart uid=3f2b8c1e-77aa-4d05-9e41-6b0c5d9a2e13",
      "ERROR_REPORTER = 'shop.views.PlainReporter'",
      'factor=linear last_login="never" login="2025-03-04"',
    ],
  ],
  markup: [
    ["<Data Name='TargetUserName'>«nina»</Data><user>«nina»</user><city>Oslo</city>", 's:5:"login";s:4:"«nina»";'],
    ["<user></user><users>root</users>", 's:4:"city";s:4:"Oslo";'],
  ],
  sentence: [
    [
      "User «nina» deleted dashboard 42",
      "Access denied for user '«nina»'@'localhost'",
      "INFO «nina» logged in",
      "authenticated as «nina».",
    ],
    ["User not found; user logged in; User authentication failed", "user 0m1.204s", "org.example.user started"],
  ],
  actor: [
    ["password changed for «nina»", "Configured from console by «nina» on vty0", "report deleted by «nina»"],
    ["started by timer", "file created by Wget 1.21.3", "login failed for unknown reason"],
  ],
  home: [
    [
      'File "/home/«nina»/bin/report", line 8',
      '{"path":"C:\\\\Users\\\\«nina»\\\\a.txt"}',
      'opened "C:\\Users\\«nina»\\a.txt"',
      "GET /~«nina»/",
    ],
    ["GET /users/42/edit /home/index.html /api/users/search", '{"log":"cd /home\\nthen"}'],
  ],
  command: [
    [
      "+ ssh -p 22 «nina»@build",
      "+ psql -U «nina» -h db",
      "«nina»@laptop:~/src$ make",
      "shop/«nina»@192.0.2.1:5123 closing",
    ],
    ["docker run -u 1000:1000 app", "git@build:team/app.git", "spark://WorkerWatcher@192.0.2.7:41010"],
  ],
  auth: [
    [
      "sshd[1]: Accepted publickey for «nina» from 192.0.2.1 port 22",
      "sudo:   «nina» : TTY=pts/2 ; USER=root",
      "su: (to «nina») «nina» on pts/0",
      "pam_unix(su:session): session opened for user «nina»(uid=1000) by «nina»(uid=0)",
      "CRON[1]: («nina») CMD (backup)",
    ],
    ["CRON[1]: (root) CMD (backup)", "session opened for user root by LOGIN(uid=0)"],
  ],
  access: [
    [
      '192.0.2.1 - «nina» [04/Mar/2025:10:00:00 +0000] "GET / HTTP/1.1" 200 1',
      "2025-03-04 10:00:00 192.0.2.1 GET /a - 80 CORP\\«nina» 192.0.2.2 curl - 200 0 0 15",
      "1741163727.310 12 192.0.2.1 TCP_MISS/200 512 GET http://example.com/ «nina» HIER_DIRECT/192.0.2.2 text/html",
    ],
    ['192.0.2.1 - - [04/Mar/2025:10:00:00 +0000] "GET / HTTP/1.1" 200 1'],
  ],
  database: [
    [
      "# User@Host: «nina»[«nina»] @ localhost []",
      "10:00:00 UTC [12] «nina»@shop LOG:  statement: BEGIN",
      "  112 Connect\t«nina»@localhost on shop",
    ],
    ["[12] Encoder@5e91993f ready"],
  ],
  service: [
    [
      "imap(«nina»)<12>: Logged out",
      "[pid 12] [«nina»] OK LOGIN",
      "Login OK: [«nina»] (from client ap1)",
      "auth-worker(12): pam(«nina»,192.0.2.1): failed",
    ],
    ["subject CN=www.example.com"],
  ],
  vpn: [["2025-03-04 10:00:00 «nina»/192.0.2.1:1194 MULTI: learn"], ["connecting to broker/192.0.2.1:9092 now"]],
};

export function userSamples(): Samples {
  const families = Object.values(SAMPLES);
  const marked = families.flatMap(([examples]) => examples);
  return samples(
    "user-9b61b1f1074c",
    marked,
    families.flatMap(([, nearMisses]) => nearMisses),
  );
}
