import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { readAll } from "../../test/archives.ts";
import { folderWith } from "../../test/run-cli.ts";

const REFUSED = { logs: {}, problems: [expect.stringMatching(/^binary in: /)] };
const read = (bytes) => readAll(join(folderWith({ in: bytes }), "in"));

it("refuses a file of zeros, as faillog is", async () => {
  expect(await read(Buffer.alloc(32_032))).toEqual(REFUSED);
});

it("refuses every lastlog", async () => {
  const login = fc.record({
    user: fc.constantFrom(0, 1, 33, 1000, 1001),
    time: fc.integer({ min: 1.6e9, max: 1.8e9 }),
    host: fc.constantFrom("", "198.51.100.23", "a-rather-long-name.gateway.example.com"),
  });
  const property = fc.asyncProperty(fc.array(login, { minLength: 1, maxLength: 3 }), async (logins) => {
    const table = Buffer.alloc(292 * (Math.max(...logins.map(({ user }) => user)) + 1));
    for (const { user, time, host } of logins) {
      table.writeUInt32LE(time, user * 292);
      table.write("pts/0", user * 292 + 4);
      table.write(host, user * 292 + 36);
    }
    expect(await read(table)).toEqual(REFUSED);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
