// Logs in the manner of real programs, which speak of users, passwords and sessions all the time.
import type { Log } from "./entries.ts";
import { address, pick, type Random, seeded, textOf, timeOf } from "./random.ts";

/** One line or several, with the values in them that cleaning must remove. */
export interface Event {
  readonly line: string;
  readonly secrets?: readonly string[];
  readonly personal?: readonly string[];
}

export type ServerLog = Log<Event>;

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const HEX = "0123456789abcdef";
const BASE62 = `${LETTERS}${LETTERS.toUpperCase()}0123456789`;
const ROUTES: readonly string[] = ["orders", "cart/items", "search", "account/settings", "products", "auth/login"];
const AGENTS: readonly string[] = [
  "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/122.0.6261.95 Safari/537.36",
  "Mozilla/5.0 (X11; Linux x86_64; rv:123.0) Gecko/20100101 Firefox/123.0",
  "curl/8.5.0",
];

/** The people who come and go: 2,000 names, each with a session, on 5,000 addresses. */
function visitors(random: Random): () => { user: string; ip: string; session: string } {
  const people = Array.from({ length: 2000 }, () => ({
    user: `${textOf(random, LETTERS, 3 + random(4))}${textOf(random, "jkqxz", 2)}`,
    session: textOf(random, BASE62, 32),
  }));
  const addresses = Array.from({ length: 5000 }, () => address(1 + random(2 ** 20)));
  return () => ({ ...pick(random, people), ip: pick(random, addresses) });
}

function uuid(random: Random): string {
  return [8, 4, 4, 4, 12].map((length) => textOf(random, HEX, length)).join("-");
}

/** A host that is open to the internet. Nearly every line names a user or a password, and none holds a secret. */
export const sshdLog: ServerLog = () => {
  const random = seeded(11);
  const visitor = visitors(random);
  return (index) => {
    const { user, ip } = visitor();
    const from = `${ip} port ${1024 + random(64000)}`;
    const message = pick(random, [
      `Failed password for ${user} from ${from} ssh2`,
      `Failed password for invalid user ${user} from ${from} ssh2`,
      `Invalid user ${user} from ${from}`,
      `pam_unix(sshd:auth): authentication failure; logname= uid=0 euid=0 tty=ssh ruser= rhost=${ip}  user=${user}`,
      "pam_unix(sshd:auth): check pass; user unknown",
      `Received disconnect from ${from}:11: Bye Bye [preauth]`,
      `Connection closed by authenticating user ${user} ${from} [preauth]`,
      `Accepted password for ${user} from ${from} ssh2`,
      `pam_unix(sshd:session): session closed for user ${user}`,
    ]);
    const line = `Mar  4 ${timeOf(index).slice(11, 19)} gate sshd[${1000 + random(60000)}]: ${message}`;
    return { line, personal: [user, ip].filter((value) => message.includes(value)) };
  };
};

/** The combined format and the Cookie header. One request in ten has a session, and one in a hundred a token. */
export const nginxLog: ServerLog = () => {
  const random = seeded(12);
  const visitor = visitors(random);
  return (index) => {
    const { ip, session } = visitor();
    const token = random(100) === 0 ? textOf(random, BASE62, 40) : undefined;
    const hasSession = random(10) === 0;
    const query = `page=${random(40)}&sort=price%2Casc&q=${textOf(random, LETTERS, 6)}${token ? `&access_token=${token}` : ""}`;
    const cookies = hasSession ? `lang=en; sessionid=${session}` : pick(random, ["-", "lang=en; theme=dark"]);
    const request = `"GET /${pick(random, ROUTES)}?${query} HTTP/1.1" ${[404, 500][random(50)] ?? 200} ${random(50000)}`;
    const time = `[04/Mar/2025:${timeOf(index).slice(11, 19)} +0000]`;
    const line = `${ip} - - ${time} ${request} "https://shop.example.com/" "${pick(random, AGENTS)}" "${cookies}"`;
    return { line, secrets: [...(token ? [token] : []), ...(hasSession ? [session] : [])], personal: [ip] };
  };
};

/** pino-http, where one request in ten has a bearer token, among the application's own lines. */
export const pinoLog: ServerLog = () => {
  const random = seeded(13);
  const visitor = visitors(random);
  return (index) => {
    const { user, ip, session } = visitor();
    const head = { level: 30, time: Date.parse(timeOf(index)), pid: 4021, hostname: "api-1", reqId: uuid(random) };
    if (random(2) === 0) {
      const msg = pick(random, ["token refreshed", "user signed in", "cache miss", "order stored"]);
      return { line: JSON.stringify({ ...head, username: user, ms: random(900), msg }), personal: [user] };
    }
    const bearer = random(10) === 0 ? { authorization: `Bearer ${session}` } : undefined;
    const headers = { host: "api.example.com", "user-agent": pick(random, AGENTS), accept: "*/*", ...bearer };
    const req = { method: "GET", url: `/${pick(random, ROUTES)}/${random(1e6)}`, headers, remoteAddress: ip };
    const res = {
      statusCode: 200,
      headers: { "content-type": "application/json", "content-length": `${random(9000)}` },
    };
    const line = JSON.stringify({ ...head, req, res, responseTime: random(900), msg: "request completed" });
    return { line, secrets: bearer ? [session] : [], personal: [ip] };
  };
};

const FRAMES: readonly string[] = [
  "com.example.shop.auth.PasswordChecker.verify(PasswordChecker.java",
  "com.example.shop.auth.TokenFilter.doFilterInternal(TokenFilter.java",
  "com.example.shop.user.UserService.loadUserByUsername(UserService.java",
  "com.example.shop.web.SessionInterceptor.preHandle(SessionInterceptor.java",
  "com.example.shop.order.OrderRepository.findByKey(OrderRepository.java",
  "java.base/java.util.concurrent.ThreadPoolExecutor.runWorker(ThreadPoolExecutor.java",
  "java.base/java.lang.Thread.run(Thread.java",
];

/** Logback. One record in twenty has a trace, and one in two hundred a database's password. */
export const javaLog: ServerLog = () => {
  const random = seeded(14);
  const visitor = visitors(random);
  const passwords = Array.from({ length: 20 }, () => `${textOf(random, BASE62, 12)}-7`);
  return (index) => {
    const head = (level: string, logger: string): string =>
      `${timeOf(index).slice(0, 23).replace("T", " ")} ${level} [http-nio-8080-exec-${random(40)}] c.e.shop.${logger} - `;
    const draw = random(200);
    if (draw === 0) {
      const password = pick(random, passwords);
      const url = `jdbc:postgresql://db.example.com:5432/shop?ssl=true&password=${password}`;
      return { line: `${head("DEBUG", "db.Pool")}Connecting to ${url}`, secrets: [password] };
    }
    if (draw <= 10) {
      const frames = Array.from({ length: 8 + random(16) }, () => `\tat ${pick(random, FRAMES)}:${20 + random(900)})`);
      const cause = "com.example.shop.auth.BadCredentialsException: Bad credentials";
      return { line: [`${head("ERROR", "web.ErrorHandler")}Request failed`, cause, ...frames].join("\n") };
    }
    const { user } = visitor();
    if (draw <= 50) return { line: `${head("INFO ", "auth.Audit")}Signed in: username=${user}`, personal: [user] };
    const message = pick(random, [
      `Stored order ${uuid(random)} in ${random(900)} ms`,
      `Evicted ${random(500)} expired sessions`,
      `Cache miss for key product:${random(1e6)}`,
      `Sent ${random(90)} events to partition ${random(12)} at offset ${random(1e9)}`,
    ]);
    return { line: head("INFO ", "order.OrderService") + message };
  };
};

export const SERVER_LOGS: Readonly<Record<string, ServerLog>> = {
  sshd: sshdLog,
  nginx: nginxLog,
  pino: pinoLog,
  java: javaLog,
};
