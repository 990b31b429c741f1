import { ARGUMENT, type Cue, QUOTE_NEXT, raw, STRING } from "./cue.ts";

/** Calls that take a password after a user, as stack traces and debug dumps show them. */
export function callCues(): readonly Cue[] {
  return [
    {
      keywords:
        "auth(|login(|authenticate(|credential(|credentials(|token(|bind(|bind_s(|authentication(|signin(|changeUserPassword(",
      lead: raw`\w{4,20}\(${ARGUMENT}${QUOTE_NEXT}`,
      after: raw`(?:\.toCharArray\(\))?[,)]`,
      wary: true,
    },
    ...[1, 2, 4].map((count) => ({
      keywords: "connect('|connect(\"|mysql('|postgresql('",
      lead: raw`\w{5,10}\((?:${ARGUMENT}){${count}}${QUOTE_NEXT}`,
      telling: true,
    })),
    {
      keywords: "__construct(|new PDO(|_connect(|getConnection(|mysqli(|>connect(",
      before: raw`PDO->|mysqli->|mysqli?|mysqli_real|\.|new |^| |-`,
      lead: raw`[\w> ]{6,14}\(${STRING}, ?${STRING}, ?${QUOTE_NEXT}`,
      wary: true,
    },
  ];
}
