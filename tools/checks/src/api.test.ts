import { expect, test } from "vitest";
import { apiOf, entryPointsOf } from "./api.ts";
import { libraries } from "./workspace.ts";

// After a change that you mean, `npm run regenerate` writes the snapshots again.
test.each(libraries().flatMap(entryPointsOf))("the API of $name is the committed one", async (entry) => {
  const api = apiOf(entry);
  expect(api).toContain("export ");
  await expect(api).toMatchFileSnapshot(`../api/${entry.name}.txt`);
});
