import { defineConfig } from "vitest/config";

// Shared by every package. The limit is generous because no test measures time.
export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],

    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
