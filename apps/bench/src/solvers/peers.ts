// The other solvers. CSDP calls the problem of an SDPA file its dual, and so does DSDP.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import type { Solver } from "./solver.ts";

function lastNumber(text: string, pattern: RegExp): number | undefined {
  const match = [...text.matchAll(pattern)].at(-1);
  return match && Number(match[1]);
}

const CSDP_EXIT_CODES = ["optimal", "unbounded", "infeasible", "inaccurate", "iteration-limit"];

const csdp = (flags: string[]): Solver => ({
  iterationLine: /^Iter: *\d+/gm,
  command: ({ file, solution }) => ["csdp", file, solution, ...flags],
  read: ({ exitCode, stdout }) => ({
    claim: (/^Iter:/m.test(stdout) && CSDP_EXIT_CODES[exitCode ?? -1]) || "failed",
    iterations: lastNumber(stdout, /^Iter: *(\d+)/gm),
  }),
});

function dsdpClaim(stdout: string): string {
  if (/DSDP Primal Unbounded/.test(stdout)) return "infeasible";
  if (/DSDP Dual Unbounded/.test(stdout)) return "unbounded";
  return /DSDP Converged/.test(stdout) ? "optimal" : "failed";
}

const dsdp5 = (flags: string[]): Solver => ({
  iterationLine: /^\d+ +-?\d\.\d{8}e/gm,
  command: ({ file, solution }) => ["dsdp5", file, "-save", solution, "-print", "1", ...flags],
  read: ({ stdout }) => ({
    claim: dsdpClaim(stdout),
    iterations: lastNumber(stdout, /^(\d+) +-?\d\.\d{8}e/gm),
  }),
});

/** SDPA's defaults, but with no bounds on the objective and with every digit of the solution. */
const SDPA_PARAMETERS = [
  "100",
  "1e-7",
  "1e2",
  "2",
  "-1e30",
  "1e30",
  "0.1",
  "0.2",
  "0.9",
  "1e-7",
  ...Array(4).fill("%+.16e"),
];

const SDPA_PHASES: Partial<Record<string, string>> = {
  pdOPT: "optimal",
  pdFEAS: "inaccurate",
  pINF_dFEAS: "infeasible",
  dUNBD: "infeasible",
  pFEAS_dINF: "unbounded",
  pUNBD: "unbounded",
};

/** SDPA prints nested braces: a diagonal block is one list, and a full block a list of rows. */
function sdpaMatrixLines(text: string, matrix: number): string {
  const blocks =
    text.slice(text.indexOf("{") + 1).match(/\{[^{}]*\}|\{(?:\s*\{[^{}]*\},?)+\s*\}/g) ?? [];
  const lines: string[] = [];
  for (const [b, block] of blocks.entries()) {
    const diagonal = block.lastIndexOf("{") === 0;
    for (const [i, row] of (block.match(/\{[^{}]*\}/g) ?? []).entries()) {
      for (const [j, value] of row.slice(1, -1).split(",").entries()) {
        if (j < i || Number(value) === 0) continue;
        lines.push(`${matrix} ${b + 1} ${(diagonal ? j : i) + 1} ${j + 1} ${value}\n`);
      }
    }
  }
  return lines.join("");
}

const sdpa = (flags: string[]): Solver => ({
  iterationLine: /^ ?\d+ \d\.\de/gm,
  command({ file, solution, threads }) {
    const parameters = `${solution}.parameters`;
    // After a value that has no comment, SDPA skips the next line.
    writeFileSync(parameters, SDPA_PARAMETERS.map((value) => `${value} comment\n`).join(""));
    const input = file.endsWith(".dat") ? "-dd" : "-ds";
    return [
      "sdpa",
      input,
      file,
      "-o",
      `${solution}.out`,
      "-p",
      parameters,
      "-numThreads",
      `${threads}`,
      ...flags,
    ];
  },
  read({ stdout }, { solution }) {
    const output = existsSync(`${solution}.out`) ? readFileSync(`${solution}.out`, "latin1") : "";
    const [, x, slack, dual] = output.split(/^(?:xVec|xMat|yMat) = *$/m);
    if (dual !== undefined) {
      const first = x.replace(/[{},\s]+/g, " ").trim();
      writeFileSync(solution, `${first}\n${sdpaMatrixLines(slack, 1)}${sdpaMatrixLines(dual, 2)}`);
    }
    return {
      claim: SDPA_PHASES[/phase\.value *= (\w+)/.exec(stdout)?.[1] ?? ""] ?? "failed",
      iterations: lastNumber(stdout, /Iteration = (\d+)/g),
    };
  },
});

/** By the name of the program, with the Debian package that has it. */
export const PEERS = new Map([
  ["csdp", { create: csdp, debian: "coinor-csdp" }],
  ["sdpa", { create: sdpa, debian: "sdpa" }],
  ["dsdp5", { create: dsdp5, debian: "dsdp" }],
]);
