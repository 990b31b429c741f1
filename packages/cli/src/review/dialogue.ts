import type { ReviewGroup } from "@logrinse/core";
import type { Choice } from "@logrinse/core/internal/decisions";
import { renderGroup } from "@logrinse/core/internal/review";
import type { Stdout } from "../terminal/stdout.ts";
import type { Choices } from "./saved-choices.ts";

type Answer = Choice | "skip" | "back" | "quit";

const ANSWERS: ReadonlyMap<string, Answer> = new Map([
  ["h", "hide"],
  ["k", "keep"],
  ["s", "skip"],
  ["space", "skip"],
  ["return", "skip"],
  ["b", "back"],
  ["q", "quit"],
]);
const PROMPT: string = "  [h]ide, [k]eep, [s]kip, [b]ack, [q]uit? ";

/** Steps through the groups with one key each. Every answer is saved at once, so that an interruption loses none. */
export async function askAboutGroups(
  groups: readonly ReviewGroup[],
  keys: AsyncGenerator<string, void>,
  stdout: Pick<Stdout, "write" | "flush" | "color">,
  save: (choices: Choices) => Promise<void>,
): Promise<Choices> {
  const choices = new Map<string, Choice | undefined>();
  try {
    for (let at = 0; at < groups.length; ) {
      const group = groups[at] as ReviewGroup;
      // Listening starts before the question shows, so that no key is echoed.
      const pending = nextAnswer(keys);
      await stdout.write(`(${at + 1}/${groups.length}) ${renderGroup(group, stdout.color)}${PROMPT}`);
      await stdout.flush();
      const answer = await pending;
      await stdout.write(`${answer}\n\n`);
      if (answer === "quit") break;
      at = Math.max(0, at + (answer === "back" ? -1 : 1));
      const choice = answer === "hide" || answer === "keep" ? answer : undefined;
      if (answer === "back" || choice === choices.get(group.id)) continue;
      choices.set(group.id, choice);
      await save(new Map([[group.id, choice]]));
    }
  } finally {
    await keys.return();
    await stdout.flush();
  }
  return choices;
}

async function nextAnswer(keys: AsyncIterator<string, void>): Promise<Answer> {
  for (;;) {
    const { value: key } = await keys.next();
    const answer = key === undefined ? "quit" : ANSWERS.get(key);
    if (answer !== undefined) return answer;
  }
}
