import type { BuiltInFormat } from "../format.ts";
import { END, ISO, levelWords, sample } from "../fragments.ts";

const AT = "2025-03-04T10:00:00.000000001Z";

/** Formats that wrap the lines of another. */
export function containerFormats(): BuiltInFormat[] {
  const service = String.raw`(?!${levelWords(["lower"], true)} )(?<service>[a-z][\w.@-]{0,100})`;
  const name = String.raw`[a-z\d][a-z\d.-]{0,252}`;
  const stamp = String.raw`(?: (?<time>\d{4}-\d\d-\d\dT[\d:]{8}\.\d{9}(?:Z|[+-]\d\d:\d\d)))?${END}`;
  // Kubernetes ends a pod's name with random letters that hold no vowel, or with its number in a set.
  const random = "[b-df-hj-np-tv-z2-9]";
  const pod = String.raw`${name}-(?:${random}{5}|\d{1,4})`;
  const container = String.raw`(?!${levelWords(["lower"])}${END})[a-z][a-z\d-]{0,62}`;
  const namespace = String.raw`[a-z][a-z\d-]{0,62}`;
  const head = String.raw`\{"|\[[\dA-Z]|\w{1,12}=|[IWEF]\d{4} |\d{2,4}[-/.:]\d|\d{1,3}\.\d{1,3}\.|${levelWords(["upper"])}\b`;
  return [
    {
      name: "docker",
      description: "Docker's json-file driver",
      envelope: "json",
      pattern: String.raw`\{ ?"(?:log|stream|time)": ?"`,
      samples: [
        sample(`{"log":"ready\\n","stream":"stdout","time":"${AT}"}`, AT, "unknown", "ready", { stream: "stdout" }),
        sample(
          `{"log":"[ERROR] no di","stream":"stderr","time":"${AT}"}\n{"log":"sk\\n","stream":"stderr","time":"${AT}"}`,
          AT,
          "error",
          "no disk",
          { stream: "stderr" },
        ),
      ],
      nearMisses: [`{"log":"ready","level":"info"}`],
    },
    {
      name: "cri",
      description: "Kubernetes container logs, from containerd or CRI-O",
      envelope: "prefix",
      pattern: String.raw`(?<time>${ISO}) (?<stream>stdout|stderr) (?:F|(?<partial>P))(?::\S{0,40})?${END}`,
      samples: [
        sample(`${AT} stdout F ready`, AT, "unknown", "ready", { stream: "stdout" }),
        sample(`${AT} stderr P level=warn msg="lo\n${AT} stderr F w disk"`, AT, "warning", "low disk", {
          stream: "stderr",
        }),
      ],
      nearMisses: [`${AT} stdout Flushed`],
    },
    {
      name: "timestamped",
      description: "JSON or logfmt behind a time, as `docker logs -t` and `kubectl logs --timestamps` print them",
      envelope: "prefix",
      pattern: String.raw`(?<time>${ISO}) (?=\{"|(?:level|lvl|time|ts|msg)=)`,
      weak: true,
      samples: [
        sample(`${AT} {"level":"warn","msg":"slow"}`, AT, "warning", "slow"),
        sample(`${AT} level=info msg=up port=80`, AT, "info", "up", { port: 80 }),
      ],
      nearMisses: [`${AT} INFO up`],
    },
    {
      name: "kubectl",
      description: "The prefix of `kubectl logs --prefix`",
      envelope: "prefix",
      pattern: String.raw`\[pod/(?<pod>${name})/(?<container>${name})\]${stamp}`,
      samples: [
        sample("[pod/web-0/app] [WARN] slow", undefined, "warning", "slow", { pod: "web-0", container: "app" }),
        sample(`[pod/web-0/app] ${AT} ready`, AT, "unknown", "ready", { pod: "web-0", container: "app" }),
      ],
      nearMisses: ["[pod/web-0] deleted"],
    },
    {
      name: "stern",
      description: "stern's prefix of a pod and a container, and perhaps a namespace",
      envelope: "prefix",
      pattern: `(?:(?<namespace>${namespace}) )??(?<pod>${pod}) (?<container>${container})${stamp}`,
      proof: `(?:${namespace} )?(?:${pod} ${container} {1,4}(?:${head})|${name}-${random}{8,10}-${random}{5} )`,
      weak: true,
      samples: [
        sample("web-7c9d6b5f4-x2k4q app ready", undefined, "unknown", "ready", {
          pod: "web-7c9d6b5f4-x2k4q",
          container: "app",
        }),
        sample("shop db-0 postgres [WARN] slow", undefined, "warning", "slow", {
          namespace: "shop",
          pod: "db-0",
          container: "postgres",
        }),
      ],
      nearMisses: ["worker-1 info started", "web-server app ready"],
    },
    {
      name: "compose",
      description: "Docker Compose's prefix of a service's name and a bar",
      envelope: "prefix",
      pattern: String.raw`${service} {1,80}\|(?: (?<time>\d{4}-\d\d-\d\dT[\d:]{8}\.\d{9}Z))?${END}`,
      weak: true,
      samples: [
        sample("db-1   | ready", undefined, "unknown", "ready", { service: "db-1" }),
        sample(`web_1  | ${AT} [WARN] slow`, AT, "warning", "slow", { service: "web_1" }),
      ],
      nearMisses: ["info | ready", "cat app.log | less"],
    },
  ];
}
