import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { describe, expect, it } from "vitest";
import { filesIn, members, root } from "../scripts/workspace.js";

// The table in the manual is the rule, so the two cannot drift apart.
const table = readFileSync(join(root, "docs/architecture.md"), "utf8");
const rows = new Map(
  [...table.matchAll(/^\| (\d+) +\| `([^`]+)` +\|/gm)].map(([, row, name]) => [name, Number(row)]),
);
const manifests = new Map(members.map(({ manifest }) => [manifest.name, manifest]));

const importsOf = (source) =>
  [...source.matchAll(/(?:^(?:import|export|\}) [^;"]*?from |^import |\bimport\()"([^"]+)"/gm)].map(
    ([, specifier]) => specifier,
  );

/** What is wrong with one import by a member's file, if anything. */
function fault({ folder, manifest }, file, specifier) {
  if (specifier.startsWith("node:") || specifier.startsWith("#")) return undefined;
  if (specifier.startsWith(".")) {
    const inside = resolve(dirname(file), specifier).startsWith(folder + sep);
    return inside ? undefined : "leaves its package";
  }
  const [, name, subpath] = specifier.match(/^((?:@[^/]+\/)?[^/]+)(.*)$/);
  if (manifests.has(name)) {
    if (!(rows.get(name) < rows.get(manifest.name))) return "is not in a lower row";
    if (!manifests.get(name).exports?.[`.${subpath}`]) return "is not exported";
  }
  const declared = {
    ...manifest.dependencies,
    ...manifest.optionalDependencies,
    ...manifest.peerDependencies,
  };
  const tools = manifest.private || manifest.bin ? manifest.devDependencies : {};
  return name in { ...declared, ...tools } ? undefined : "is not a declared dependency";
}

describe.each(members.map((member) => [member.manifest.name, member]))("%s", (name, member) => {
  it("has a row and the common skeleton", () => {
    expect(rows.has(name)).toBe(true);
    for (const part of ["README.md", "src", "test"]) {
      expect(existsSync(join(member.folder, part)), part).toBe(true);
    }
  });

  it("imports from lower rows alone, through their exports", () => {
    const faults = filesIn(join(member.folder, "src"), ".ts").flatMap((file) =>
      importsOf(readFileSync(file, "utf8")).flatMap((specifier) => {
        const found = fault(member, file, specifier);
        return found ? [`${file}: "${specifier}" ${found}`] : [];
      }),
    );
    expect(faults).toEqual([]);
  });
});

it("catches each kind of forbidden import", () => {
  const schur = members.find(({ manifest }) => manifest.name === "@loewner/schur");
  const file = join(schur.folder, "src/index.ts");
  const source = `import { a } from "@loewner/ipm-sdp";
import {
  b,
} from "@loewner/linalg/src/matrix.ts";
export * from "../../linalg/src/index.ts";
const c = await import("left-pad");`;
  expect(importsOf(source).map((specifier) => fault(schur, file, specifier))).toEqual([
    "is not in a lower row",
    "is not exported",
    "leaves its package",
    "is not a declared dependency",
  ]);
});

it("the root, which an install from git reads, lists what the packages need and export", () => {
  const { dependencies, exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const needed = members
    .filter(({ manifest }) => !manifest.private)
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([name]) => !manifests.has(name));
  expect(dependencies).toEqual(Object.fromEntries(needed));
  const door = JSON.stringify(manifests.get("loewner").exports);
  expect(exports).toEqual(JSON.parse(door.replaceAll(':"./', ':"./packages/loewner/')));
});
