import { gunzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import type { Adapter, ByteAdapter, CleanSettings, TextAdapter } from "./adapter.ts";
import { BYTE_CASES, CLEAN_CASES, FORMS, type Form, PARSE_CASES } from "./cases.ts";
import { ARCHIVED_MESSAGES, ARCHIVES, BINARY_FILES } from "./containers.ts";

const SIZES: readonly number[] = [7, 1, 2, 3, 64, 1 << 20];

/** Declares the tests that every adapter must pass. */
export function conforms(name: string, adapter: Adapter): void {
  describe(name, (): void => (adapter.takes === "text" ? textTests(adapter) : byteTests(adapter)));
}

function textTests(adapter: TextAdapter): void {
  for (const { name, text, cleaned, options = {} } of CLEAN_CASES) {
    it(`cleans ${name}`, async (): Promise<void> => {
      for (const size of SIZES) expect(await adapter.clean(cut(text, size), options), `size ${size}`).toBe(cleaned);
    });
  }
  for (const { name, text, records, options = {} } of PARSE_CASES) {
    it(`parses ${name}`, async (): Promise<void> => {
      for (const size of SIZES)
        expect(await adapter.parse(cut(text, size), options), `size ${size}`).toMatchObject(records);
    });
  }
}

function byteTests(adapter: ByteAdapter): void {
  const sizes = adapter.everySize === false ? SIZES.slice(0, 1) : SIZES;
  const stored = ({ encode, gzip }: Form, text: string): Buffer => gzip?.(encode(text)) ?? encode(text);

  async function expectCleaned(input: Buffer, expected: Buffer, options: CleanSettings): Promise<void> {
    for (const size of sizes) {
      const output = Buffer.from(await adapter.clean(cut(input, size), options));
      const plain = output[0] === 0x1f ? gunzipSync(output) : output;
      expect(plain.toString("latin1"), `size ${size}`).toBe(expected.toString("latin1"));
    }
  }

  for (const form of FORMS) {
    for (const { name, text, cleaned, options = {} } of CLEAN_CASES) {
      it(`cleans ${name}, in ${form.name}`, (): Promise<void> =>
        expectCleaned(stored(form, text), form.encode(cleaned), options));
    }
    for (const { name, text, records, options = {} } of PARSE_CASES) {
      it(`parses ${name}, in ${form.name}`, async (): Promise<void> => {
        for (const size of sizes) {
          expect(await adapter.parse(cut(stored(form, text), size), options), `size ${size}`).toMatchObject(records);
        }
      });
    }
  }
  for (const { name, text, cleaned, options = {} } of BYTE_CASES) {
    it(`cleans ${name}`, (): Promise<void> =>
      expectCleaned(Buffer.from(text, "latin1"), Buffer.from(cleaned, "latin1"), options));
  }
  containerTests(adapter, sizes);
}

function containerTests(adapter: ByteAdapter, sizes: readonly number[]): void {
  const messagesIn = async (chunks: Uint8Array[]): Promise<unknown[]> =>
    (await adapter.parse(chunks, {})).map(({ message }) => message);

  for (const { name, bytes, needsProgram } of ARCHIVES) {
    it(`parses and cleans ${name}`, async (): Promise<void> => {
      const cleaned = ARCHIVED_MESSAGES.map((message) => message.replace("Tulip-9x", "REDACTED-password"));
      for (const size of sizes) {
        expect(await messagesIn(cut(bytes, size)), `size ${size}`).toEqual(ARCHIVED_MESSAGES);
        const output = await adapter.clean(cut(bytes, size), {}).catch((error: Error) => error);
        if (output instanceof Error && needsProgram) expect(output.message).toContain("cannot write xz or bzip2");
        else if (output instanceof Error) throw output;
        else expect(await messagesIn([output]), `size ${size}`).toEqual(cleaned);
      }
    });
  }
  for (const { name, bytes } of BINARY_FILES) {
    it(`refuses ${name}`, async (): Promise<void> => {
      for (const size of sizes) {
        await expect(adapter.clean(cut(bytes, size), {}), `size ${size}`).rejects.toThrow("not checked, since it is");
        await expect(adapter.parse(cut(bytes, size), {}), `size ${size}`).rejects.toThrow("not checked, since it is");
      }
    });
  }
}

function cut<T extends { length: number; slice(start: number, end: number): T }>(whole: T, size: number): T[] {
  return Array.from(
    { length: Math.ceil(whole.length / size) },
    (_: unknown, at: number): T => whole.slice(at * size, (at + 1) * size),
  );
}
