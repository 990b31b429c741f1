import { expect, test } from "vitest";
import { apiOf, entryPointsOf } from "./api.ts";

// After a change that you mean, `npm run regenerate` writes the snapshots again.
test.each(["core", "stream"].flatMap(entryPointsOf))("the API of $name is the committed one", async (entry) => {
  const api = apiOf(entry);
  expect(api).toContain("export ");
  await expect(api).toMatchFileSnapshot(`../api/${entry.name}.txt`);
});
