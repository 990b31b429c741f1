import type { BuiltInFormat } from "../format.ts";
import { END, ISO, levelWords, sample } from "../fragments.ts";

const AT = "2025-03-04T10:00:00.000000001Z";

/** Formats that wrap the lines of another. */
export function containerFormats(): BuiltInFormat[] {
  const service = String.raw`(?!${levelWords(["lower"], true)} )(?<service>[a-z][\w.@-]{0,100})`;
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
