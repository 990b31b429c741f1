// Preloaded into a real run. At the INTERFERE_AT-th call that changes a file, it does INTERFERE_WITH first.
const fs = require("node:fs");

const { INTERFERE_AT, INTERFERE_WITH, INTERFERE_FILE, INTERFERE_CALLS } = process.env;
const calls = INTERFERE_CALLS?.split(",") ?? [
  "writeSync",
  "fchmodSync",
  "futimesSync",
  "fsync",
  "fsyncSync",
  "renameSync",
];
let count = 0;

for (const name of calls) {
  const real = fs[name];
  fs[name] = (...args) => {
    if (args[0] === 2 || ++count !== Number(INTERFERE_AT)) return real(...args);
    if (INTERFERE_WITH === "append") fs.appendFileSync(INTERFERE_FILE, "[INFO] late line\n");
    else if (INTERFERE_WITH === "truncate") fs.truncateSync(INTERFERE_FILE);
    else if (INTERFERE_WITH === "refill") fs.writeFileSync(INTERFERE_FILE, "[INFO] late line\n".repeat(1000));
    else if (INTERFERE_WITH === "rotate") {
      fs.renameSync(INTERFERE_FILE, `${INTERFERE_FILE}.1`);
      fs.writeFileSync(INTERFERE_FILE, "[INFO] late line\n".repeat(1000), { mode: 0o644 });
    } else if (INTERFERE_WITH.startsWith("SIG")) process.kill(process.pid, INTERFERE_WITH);
    else {
      const error = Object.assign(new Error(), { code: INTERFERE_WITH });
      if (name === "fsync") return args[1](error);
      throw error;
    }
    return real(...args);
  };
}
