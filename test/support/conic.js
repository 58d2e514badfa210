// Random conic problems with a known optimum, and a check of answers that shares no code with the
// packages.
import { EigenvalueDecomposition, Matrix } from "ml-matrix";

/** Uniform numbers in (−1, 1), by the generator of Park and Miller (1988). */
export function randomNumbers(seed) {
  let state = (Math.abs(seed) % 2147483646) + 1;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  };
  next();
  next();
  return next;
}

const vector = (n, entry) => Array.from({ length: n }, (_, i) => entry(i));
const inner = (a, b) => a.reduce((sum, value, p) => sum + value * b[p], 0);
const turn = ([a, b, ...rest]) => [(a + b) / Math.SQRT2, (a - b) / Math.SQRT2, ...rest];

export function randomSymmetric(n, random, density = 1) {
  const a = new Array(n * n).fill(0);
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      if (Math.abs(random()) <= density) a[i + j * n] = a[j + i * n] = random();
    }
  }
  return a;
}

const eigen = (n, a) =>
  new EigenvalueDecomposition(Matrix.from1DArray(n, n, [...a]), { assumeSymmetric: true });

/** S and Y in their cones with ⟨S, Y⟩ = 0, and a Y in the interior. */
function complementaryPair({ cone, size: n }, random) {
  const positive = () => 1.5 + random();
  if (cone === "zero") return [vector(n, () => 0), vector(n, random), vector(n, () => 0)];
  if (cone.endsWith("second-order")) {
    const tail = vector(n - 1, random);
    const head = Math.hypot(...tail);
    const pair = [[head, ...tail], [head, ...tail.map((t) => -t)], vector(n, (i) => +(i === 0))];
    return cone === "second-order" ? pair : pair.map(turn);
  }
  const spectra = [0, 1].map((side) => vector(n, (i) => (i % 2 === side ? positive() : 0)));
  spectra.push(vector(n, () => 1));
  if (cone === "diagonal") return spectra;
  const q = eigen(n, randomSymmetric(n, random)).eigenvectorMatrix;
  return spectra.map((spectrum) => {
    const a = q.mmul(Matrix.diag(spectrum)).mmul(q.transpose());
    return a.add(a.transpose()).div(2).to1DArray();
  });
}

const asRows = ({ cone, size: n }, a) =>
  cone === "semidefinite" ? vector(n, (i) => a.slice(i * n, (i + 1) * n)) : a;

/** A description for `conicProblem` built around a chosen solution, and its optimal value. */
export function plantedProblem(seed, variables, blocks, density = 1) {
  const random = randomNumbers(seed);
  const x = vector(variables, random);
  const objective = vector(variables, () => 0);
  const constraints = blocks.map((block) => {
    const [s, y, interior] = complementaryPair(block, random);
    const draw = () =>
      block.cone === "semidefinite"
        ? randomSymmetric(block.size, random, density)
        : vector(block.size, () => (Math.abs(random()) <= density ? random() : 0));
    // The first variable moves S into the interior, unless there are equalities to stop it.
    const f = vector(variables, (i) => (i === 0 ? interior : draw()));
    for (let i = 0; i < variables; i++) objective[i] += inner(f[i], y);
    const constant = s.map((entry, p) => f.reduce((sum, fi, i) => sum + fi[p] * x[i], -entry));
    const coefficients = f.map((fi) => asRows(block, fi));
    return { cone: block.cone, coefficients, constant: asRows(block, constant) };
  });
  return { description: { objective, constraints }, optimum: inner(objective, x) };
}

function violation({ cone, size }, values) {
  const s = [...values];
  if (cone === "semidefinite") return Math.max(0, ...eigen(size, s).realEigenvalues.map((v) => -v));
  if (cone === "diagonal") return Math.max(0, ...s.map((v) => -v));
  if (cone === "zero") return Math.max(0, ...s.map(Math.abs));
  const [head, ...tail] = cone === "second-order" ? s : turn(s);
  return Math.max(0, Math.hypot(...tail) - head);
}

/** Calls `visit` with each entry of each matrix, in both triangles. */
function forEachEntry({ blocks, entries }, visit) {
  for (const [e, value] of entries.value.entries()) {
    const [b, i, j] = [entries.block[e], entries.row[e], entries.column[e]];
    const n = blocks[b].cone === "semidefinite" ? blocks[b].size : 0;
    visit(entries.matrix[e], b, i + j * n, value);
    if (i !== j) visit(entries.matrix[e], b, j + i * n, value);
  }
}

/** How far Σ Fᵢ xᵢ − weight · F₀ is outside its cones. */
export function primalViolation(problem, x, weight = 1) {
  const s = problem.blocks.map(({ cone, size }) =>
    new Array(cone === "semidefinite" ? size * size : size).fill(0),
  );
  forEachEntry(problem, (k, b, p, value) => {
    s[b][p] += value * (k === 0 ? -weight : x[k - 1]);
  });
  return Math.max(0, ...problem.blocks.map((block, b) => violation(block, s[b])));
}

/** ⟨F₀, Y⟩, and how far Y is from its cones and from ⟨Fᵢ, Y⟩ = weight · cᵢ. */
export function dualCheck(problem, dual, weight = 1) {
  const products = new Array(problem.objective.length + 1).fill(0);
  forEachEntry(problem, (k, b, p, value) => {
    products[k] += value * dual[b][p];
  });
  const misses = [...problem.objective].map((c, i) => Math.abs(products[i + 1] - weight * c));
  const outside = problem.blocks.map((block, b) =>
    block.cone === "zero" ? 0 : violation(block, dual[b]),
  );
  return { value: products[0], violation: Math.max(0, ...misses, ...outside) };
}
