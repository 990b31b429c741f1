import { expect, test } from "vitest";
import { EXAMPLES } from "../examples/examples.ts";
import { Engine } from "./engine.ts";
import type { Preset } from "./protocol.ts";

async function opened({ name, text }: Pick<Preset, "name" | "text">) {
  const engine = new Engine();
  await engine.clean({ id: 1, files: [new File([text], name)], options: {}, sweep: false });
  return engine;
}

test.for(new Engine().presets())("the preset $title shows records of its own format", async (preset) => {
  const engine = await opened(preset);
  for (const reading of [{}, { inputFormat: preset.title }]) {
    const [{ diagnosis, unparsed }] = (await engine.select([0], { reading, filter: {} })).fits;
    expect([diagnosis.format, ...diagnosis.formats.map(({ name }) => name)].join()).toContain(preset.title);
    expect(unparsed).toBe(0);
  }
});

test.for(EXAMPLES)("$name loses its secrets, and its pattern matches each record", async (example) => {
  const engine = await opened(example);
  expect(example.text).toMatch(/Kettle|Harbor/);
  expect(engine.text(0)).not.toMatch(/Kettle|Harbor|Lantern|ghp_|AKIA|eyJ/);
  const { total } = await engine.select([0], { reading: {}, filter: {} });
  expect(engine.tryPattern(0, example.pattern as string).lines.filter(({ result }) => result.matched)).toHaveLength(
    total,
  );
});

test("gives any stretch of the selected records of a long log", async () => {
  const lines = Array.from(
    { length: 60_000 },
    (_, at) => `[${at % 2 ? "ERROR" : "INFO"}] step ${at} of the nightly run\n`,
  );
  const engine = await opened({ name: "long.log", text: lines.join("") });
  const { total, selected } = await engine.select([0], { reading: {}, filter: { level: "error" } });
  expect([total, selected]).toEqual([60_000, 30_000]);
  expect(engine.records(7, 29_999)?.map(({ line }) => line)).toEqual(
    Array.from({ length: 29_992 }, (_, at) => 16 + 2 * at),
  );
});
