import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globalSetup: "test/require-browser.ts",
    // One browser at a time.
    fileParallelism: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
