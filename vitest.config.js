import { defineConfig } from "vitest/config";

// The time-out only catches a hang. Speed is measured in bench/.
export default defineConfig({
  test: { include: ["test/*.test.ts"], testTimeout: 300_000, maxWorkers: "100%" },
});
