import { Model, sin, toNonlinear } from "@loewner/model";
import type { Bench } from "../bench.ts";

/** Three ways to write a model with n variables and as many nonlinear terms. */
const STYLES: Readonly<Record<string, (model: Model, n: number) => void>> = {
  vectors(model, n) {
    model.vector("x", n + 1, { start: 0.5 });
    model.minimize`sum(x[1:] .* sin(x[:${n}]))`;
  },
  "term by term"(model, n) {
    const x = model.vector("x", n + 1, { start: 0.5 });
    let total = x.at(0);
    for (let i = 0; i < n; i++) total = total.add(x.at(i + 1).mul(sin(x.at(i))));
    model.minimize(total);
  },
  "a formula for each constraint"(model, n) {
    model.vector("x", n + 1, { start: 0.5 });
    model.minimize`sum(x)`;
    for (let i = 0; i < n; i++) model.subjectTo`x[${i + 1}] * sin(x[${i}]) >= 0`;
  },
};

/** Builds a model, and takes its gradient, Jacobian and Hessians. Gives the seconds of both steps. */
export function measure(style: string, n: number): [number, number] {
  const began = performance.now();
  const model = new Model();
  STYLES[style](model, n);
  const built = performance.now();
  const flat = model.flatten();
  const { objective, constraints } = toNonlinear(flat);
  const [gradient, jacobian, first, second] = [
    flat.start,
    constraints?.jacobianPattern?.row,
    objective?.hessianPattern?.row,
    constraints?.hessianPattern?.row,
  ].map((entries) => new Float64Array(entries?.length ?? 0));
  objective?.gradient?.(flat.start, gradient);
  objective?.hessian?.(flat.start, first);
  constraints?.jacobian?.(flat.start, jacobian);
  constraints?.hessian?.(flat.start, new Float64Array(constraints.count).fill(1), second);
  const ended = performance.now();
  const total = [first, second].reduce((sum, part) => part.reduce((a, b) => a + b, sum), 0);
  const expected = n * (Math.cos(0.5) - 0.5 * Math.sin(0.5));
  if (!(Math.abs(total / expected - 1) < 1e-8)) throw new Error("the Hessian is wrong");
  return [(built - began) / 1000, (ended - built) / 1000];
}

/** Each size gets a process of its own, so that none finds the code compiled by another. */
async function inFreshProcess(bench: Bench, style: string, n: number) {
  const script = `const { measure } = await import(${JSON.stringify(import.meta.url)});
    console.log(JSON.stringify(measure(${JSON.stringify(style)}, ${n})));`;
  const outcome = await bench.run([process.execPath, "--input-type=module", "-e", script]);
  if (outcome.exitCode !== 0) throw new Error(`${style}, ${n} variables: ${outcome.stderr}`);
  const [build, differentiate]: number[] = JSON.parse(outcome.stdout);
  return { build, differentiate, total: build + differentiate, megabytes: outcome.megabytes };
}

export async function run(bench: Bench): Promise<void> {
  const rows = [];
  for (const style of Object.keys(STYLES).filter((name) => bench.selects(name))) {
    const small = await inFreshProcess(bench, style, 100_000);
    const large = await inFreshProcess(bench, style, 1_000_000);
    const { build, differentiate, total } = small;
    rows.push([
      style,
      build,
      differentiate,
      total,
      large.total,
      large.total / total,
      large.megabytes,
    ]);
  }
  bench.table(
    "Seconds to build and differentiate a model of 100,000 variables, and one ten times as large",
    ["Written as", "Build", "Differentiate", "Together", "× 10", "Ratio", "× 10, MB"],
    rows,
  );
}
