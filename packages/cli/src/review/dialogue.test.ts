import { review } from "@logrinse/core";
import { expect, test } from "vitest";
import { askAboutGroups } from "./dialogue.ts";

const { groups } = review(["derived", "loaded", "signed"].map((verb) => `${verb} Zk3v9Qw1Lr8Tb5Xn`).join("\n"));

async function answering(pressed) {
  const saved = [];
  const stdout = { write: async () => {}, flush: async () => {}, color: false };
  async function* keys() {
    yield* pressed.split(" ");
  }
  await askAboutGroups(groups, keys(), stdout, async (choices) => {
    for (const [id, choice] of choices) saved.push(`${groups.findIndex((group) => group.id === id)} ${choice}`);
  });
  return saved;
}

test.each([
  ["h s k", ["0 hide", "2 keep"]],
  ["x h q k", ["0 hide"]],
  ["k", ["0 keep"]],
  ["b h b k h b space", ["0 hide", "0 keep", "1 hide", "1 undefined"]],
])("the keys %s save %j, each at once", async (pressed, saved) => expect(await answering(pressed)).toEqual(saved));
