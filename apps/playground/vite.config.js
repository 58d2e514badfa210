import { defineConfig } from "vite";

// Relative links let the page work from any folder of any file server.
export default defineConfig({
  base: "./",
  worker: { format: "es" },
  build: { target: "es2023", sourcemap: true },
});
