import type { CommandSpec } from "./flag.ts";
import { EVIDENCE_FLAGS, FORCE, INPUT_FLAGS, outputFlag, RUN_FLAGS, STEP_FLAGS } from "./groups.ts";

export const share: CommandSpec = {
  name: "share",
  summary: "Make a copy to send outside: clean --sweep --pii all --hosts --subnets --rename",
  operand: { usage: "[paths...]", help: "Files, folders or archives; none, or -, is standard input" },
  groups: [
    {
      title: "Output",
      flags: [
        outputFlag("PATH", "Write the copy here; a folder is mirrored, under new names"),
        FORCE,
        { name: "dry-run", help: "Write nothing, and say what would change" },
        { name: "diff", help: "Write nothing, and show the changes with hidden values masked" },
      ],
    },
    STEP_FLAGS,
    EVIDENCE_FLAGS,
    INPUT_FLAGS,
    RUN_FLAGS,
  ],
  examples: [
    { about: "Make a bundle fit to send", command: "logrinse share bundle.tar.gz -o case-1041.tar.gz" },
    {
      about: "Hide your domain and customers too, and keep a way back",
      command:
        "logrinse share logs/ -o out/ --domain example.com --terms customers.txt --key-file team.key --memory names.mem",
    },
  ],
};

export const reveal: CommandSpec = {
  name: "reveal",
  summary: "Turn the pseudonyms in any text back into names; never secrets",
  operand: { usage: "[paths...]", help: "Text files; none, or -, is standard input" },
  groups: [
    {
      title: "Names",
      flags: [
        { name: "memory", value: { type: "path", label: "FILE" }, help: "The memory that share or clean was given" },
        { name: "key-file", value: { type: "path", label: "FILE" }, help: "Its key; without it, LOGRINSE_KEY" },
      ],
    },
    { title: "Running", flags: RUN_FLAGS.flags.filter(({ name }) => name !== "shard") },
  ],
  examples: [
    { about: "Read a vendor's answer", command: "logrinse reveal answer.txt --key-file team.key --memory names.mem" },
  ],
};
