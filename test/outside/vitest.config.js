import { defineConfig } from "vitest/config";

// These tests need a shell and other programs, which .ci/run installs.
export default defineConfig({
  test: {
    include: ["test/outside/*.test.ts"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: "100%",
  },
});
