import { execFileSync, spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "../flags/commands.ts";
import { bashCompletions } from "./bash.ts";
import { fishCompletions } from "./fish.ts";
import { zshCompletions } from "./zsh.ts";

const has = (shell) => process.platform !== "win32" && spawnSync(shell, ["--version"]).status === 0;
const run = (shell, script) => execFileSync(shell, ["-c", script], { encoding: "utf8" });

const OFFERS = {
  bash: (line) => `${bashCompletions(COMMANDS)}
    COMP_WORDS=(${line}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _logrinse; printf '%s\\n' "\${COMPREPLY[@]}"`,
  fish: (line) => `${fishCompletions(COMMANDS)}\ncomplete -C '${line}' | cut -f1`,
};

for (const [shell, script] of Object.entries(OFFERS)) {
  describe.runIf(has(shell))(shell, () => {
    test.each([
      ["logrinse compl", "completions"],
      ["logrinse clean --in-p", "--in-place"],
      ["logrinse check --format sa", "sarif"],
      ["logrinse clean --pii email,ib", "email,iban"],
      ["logrinse completions z", "zsh"],
    ])("%s", (line, word) => {
      expect(run(shell, script(line)).trim()).toBe(word);
    });
  });
}

test.runIf(has("zsh"))("zsh loads its script, which gives each command its own flags", () => {
  const standIns = 'compdef() { :; }; _arguments() { print -rl -- "$@"; }';
  const specs = run("zsh", `${standIns}\n${zshCompletions(COMMANDS)}\nwords=(logrinse check -); CURRENT=3; _logrinse`);
  expect(specs).toMatch(/^--format=\[.*\]:FORMAT:\(text json sarif\)$/m);
  expect(specs).not.toMatch(/--in-place/);
});
