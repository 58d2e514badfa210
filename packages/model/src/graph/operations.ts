/** What a node of a `Graph` computes from its children a, b, c and its constant k. */
export const Op = {
  /** x[k]. */
  variable: 0,
  /** k + Σ weight × child. With no children, a constant. */
  linear: 1,
  /** b where a ≠ 0, and c elsewhere. */
  select: 2,
  product: 3,
  quotient: 4,
  /** aᵇ. */
  generalPower: 5,
  atan2: 6,
  min: 7,
  max: 8,
  /** Comparisons give 1 or 0. */
  less: 9,
  lessOrEqual: 10,
  equal: 11,
  abs: 12,
  floor: 13,
  ceil: 14,
  /** aᵏ. */
  power: 15,
  sqrt: 16,
  /** The square root of a sum of squares. At 0 it takes the subgradient 0. */
  norm: 17,
  exp: 18,
  log: 19,
  sin: 20,
  cos: 21,
  tan: 22,
  asin: 23,
  acos: 24,
  atan: 25,
  sinh: 26,
  cosh: 27,
  tanh: 28,
  asinh: 29,
  acosh: 30,
  atanh: 31,
} as const;

function power(a: number, k: number): number {
  if (k === 2) return a * a;
  if (k === 1) return a;
  return k === 3 ? a * a * a : a ** k;
}

/** The value of an operation on one or two numbers. */
export function operate(op: number, a: number, b: number, k: number): number {
  // biome-ignore format: a table
  switch (op) {
    case Op.product: return a * b;
    case Op.power: return power(a, k);
    case Op.quotient: return a / b;
    case Op.generalPower: return a ** b;
    case Op.atan2: return Math.atan2(a, b);
    case Op.min: return Math.min(a, b);
    case Op.max: return Math.max(a, b);
    case Op.less: return a < b ? 1 : a >= b ? 0 : NaN;
    case Op.lessOrEqual: return a <= b ? 1 : a > b ? 0 : NaN;
    case Op.equal: return a === b ? 1 : a < b || a > b ? 0 : NaN;
    case Op.abs: return Math.abs(a);
    case Op.floor: return Math.floor(a);
    case Op.ceil: return Math.ceil(a);
    case Op.sqrt: case Op.norm: return Math.sqrt(a);
    case Op.exp: return Math.exp(a);
    case Op.log: return Math.log(a);
    case Op.sin: return Math.sin(a);
    case Op.cos: return Math.cos(a);
    case Op.tan: return Math.tan(a);
    case Op.asin: return Math.asin(a);
    case Op.acos: return Math.acos(a);
    case Op.atan: return Math.atan(a);
    case Op.sinh: return Math.sinh(a);
    case Op.cosh: return Math.cosh(a);
    case Op.tanh: return Math.tanh(a);
    case Op.asinh: return Math.asinh(a);
    case Op.acosh: return Math.acosh(a);
    case Op.atanh: return Math.atanh(a);
    default: throw new Error(`operation ${op} has no formula`);
  }
}

/** Where `differentiate` puts ∂/∂a, ∂/∂b, ∂²/∂a², ∂²/∂b² and ∂²/∂a∂b. */
export const [DA, DB, DAA, DBB, DAB] = [0, 1, 2, 3, 4];

function unary(out: Float64Array, da: number, daa: number): void {
  out[DA] = da;
  out[DAA] = daa;
}

function binary(out: Float64Array, da: number, db: number, daa = 0, dab = 0, dbb = 0): void {
  unary(out, da, daa);
  out[DB] = db;
  out[DAB] = dab;
  out[DBB] = dbb;
}

function differentiatePower(a: number, b: number, v: number, out: Float64Array): void {
  const log = a === 0 && b > 0 ? 0 : Math.log(a);
  const lower = a ** (b - 1);
  const daa = b === 1 ? 0 : b * (b - 1) * a ** (b - 2);
  binary(out, b * lower, v * log, daa, lower * (1 + b * log), v * log * log);
}

/** The first and second derivatives of an operation whose value is v. At a kink, one side's. */
export function differentiate(
  op: number,
  a: number,
  b: number,
  k: number,
  v: number,
  out: Float64Array,
): void {
  let t: number;
  // biome-ignore format: a table
  switch (op) {
    case Op.product: binary(out, b, a, 0, 1, 0); break;
    case Op.power: unary(out, k * power(a, k - 1), k === 2 ? 2 : k * (k - 1) * power(a, k - 2)); break;
    case Op.quotient: t = 1 / b; binary(out, t, -v * t, 0, -t * t, 2 * v * t * t); break;
    case Op.generalPower: differentiatePower(a, b, v, out); break;
    case Op.atan2:
      t = 1 / (a * a + b * b);
      binary(out, b * t, -a * t, -2 * a * b * t * t, (a * a - b * b) * t * t, 2 * a * b * t * t);
      break;
    case Op.min: case Op.max: t = v === a ? 1 : 0; binary(out, t, 1 - t); break;
    case Op.abs: unary(out, Math.sign(a), 0); break;
    case Op.sqrt: unary(out, 0.5 / v, -0.25 / (v * a)); break;
    case Op.norm: unary(out, a === 0 ? 0 : 0.5 / v, a === 0 ? 0 : -0.25 / (v * a)); break;
    case Op.exp: unary(out, v, v); break;
    case Op.log: unary(out, 1 / a, -1 / (a * a)); break;
    case Op.sin: unary(out, Math.cos(a), -v); break;
    case Op.cos: unary(out, -Math.sin(a), -v); break;
    case Op.tan: t = 1 + v * v; unary(out, t, 2 * v * t); break;
    case Op.asin: t = 1 / Math.sqrt(1 - a * a); unary(out, t, a * t * t * t); break;
    case Op.acos: t = -1 / Math.sqrt(1 - a * a); unary(out, t, a * t * t * t); break;
    case Op.atan: t = 1 / (1 + a * a); unary(out, t, -2 * a * t * t); break;
    case Op.sinh: unary(out, Math.cosh(a), v); break;
    case Op.cosh: unary(out, Math.sinh(a), v); break;
    case Op.tanh: t = 1 - v * v; unary(out, t, -2 * v * t); break;
    case Op.asinh: t = 1 / Math.sqrt(a * a + 1); unary(out, t, -a * t * t * t); break;
    case Op.acosh: t = 1 / Math.sqrt(a * a - 1); unary(out, t, -a * t * t * t); break;
    case Op.atanh: t = 1 / (1 - a * a); unary(out, t, 2 * a * t * t); break;
    default: binary(out, 0, 0);
  }
}

/** Whether the second derivative by the child in this place can differ from zero. */
export function bendsIn(op: number, place: number): boolean {
  if (op === Op.quotient) return place === 1;
  return op >= Op.power || op === Op.generalPower || op === Op.atan2;
}

/** Whether the mixed second derivative can differ from zero. */
export const couples = (op: number): boolean => op >= Op.product && op <= Op.atan2;
