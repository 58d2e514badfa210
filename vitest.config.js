import { defineConfig } from "vitest/config";

// Tests import each package's TypeScript source, so only tests of whole programs need a build.
const conditions = ["loewner-source", "node"];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.{js,ts}", "test/**/*.test.{js,ts}"],
    setupFiles: ["test/support/seed.js"],
    testTimeout: 120_000,
    maxWorkers: "100%",
    // Test files already run side by side; more threads in each would only compete.
    env: { LOEWNER_THREADS: "1" },
  },
});
