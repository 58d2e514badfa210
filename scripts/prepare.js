// Makes the repository itself an installable package, for `npm install git+…`. npm runs this in a
// temporary clone, and then packs the root. That package has no workspace around it, so the built
// files must find each other by path.
import { execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { filesIn, members, root } from "./workspace.js";

const libraries = members.filter(({ manifest }) => manifest.exports);

function linkByPath(file) {
  const pathTo = (_, opening, name, subpath) => {
    const { folder, manifest } = libraries.find((each) => each.manifest.name === name);
    const target = join(folder, manifest.exports[`.${subpath}`].default);
    return `${opening}"./${relative(dirname(file), target).replaceAll(sep, "/")}"`;
  };
  const IMPORT =
    /^((?:import|export) [^"\n]*from |[^"'`\n]*\bimport\()"(@loewner\/[\w-]+)([^"]*)"/gm;
  writeFileSync(file, readFileSync(file, "utf8").replace(IMPORT, pathTo));
}

// pnpm runs this script too, in the course of the setup below.
if (process.env.npm_config_user_agent?.startsWith("npm/") && !process.env.LOEWNER_PREPARING) {
  const env = { ...process.env, LOEWNER_PREPARING: "1", CI: "true" };
  execSync("npm run setup", { cwd: root, env, stdio: ["ignore", 2, 2] });
  for (const { folder } of libraries) {
    for (const ending of [".js", ".d.ts"])
      filesIn(join(folder, "dist"), ending).forEach(linkByPath);
  }
}
