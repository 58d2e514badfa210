#!/usr/bin/env node
const bundle = new URL("../dist/main.js", import.meta.url);

const { main } = await import(bundle.href).catch((error) => {
  if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
  console.error("loewner: the command is not built yet. Run `npm run setup` in the repository.");
  process.exit(1);
});
process.exitCode = await main(process.argv.slice(2));
