import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globalSetup: "test/require-browser.ts",
    // One browser at a time.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
