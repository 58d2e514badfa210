// The operations that threads share. Each writes its operands to memory, and every task reads them
// back and does one strip. How a job is cut never depends on which threads are running.
import { multiply, WHOLE } from "./product";
import { rotateRows } from "./rotations";
import { runJob } from "./team";
import { solveRows } from "./triangle";
import { symmetricShare } from "./vector";

const PRODUCT = 0;
const SOLVE = 1;
const SYMV = 2;
const ROTATE = 3;

/** A view of memory; it is never allocated. */
class Job {
  kind: i32 = 0;
  lower: bool = false;
  m: i32 = 0;
  n: i32 = 0;
  k: i32 = 0;
  alpha: f64 = 0;
  beta: f64 = 0;
  a: usize = 0;
  aAlong: i32 = 0;
  aInner: i32 = 0;
  b: usize = 0;
  bAlong: i32 = 0;
  bInner: i32 = 0;
  c: usize = 0;
  ldc: i32 = 0;
}

function currentJob(): Job {
  return changetype<Job>(256);
}

function describe(
  kind: i32,
  m: i32,
  n: i32,
  a: usize,
  aAlong: i32,
  aInner: i32,
  b: usize,
  bAlong: i32,
  bInner: i32,
): Job {
  const job = currentJob();
  job.kind = kind;
  job.m = m;
  job.n = n;
  job.a = a;
  job.aAlong = aAlong;
  job.aInner = aInner;
  job.b = b;
  job.bAlong = bAlong;
  job.bInner = bInner;
  return job;
}

function run(tasks: i32): void {
  if (tasks > 1) runJob(tasks);
  else runTask(0, 1);
}

/** The multiple of eight nearest to a share of `size`; all of it for a share of 1. */
function cut(size: i32, share: f64): i32 {
  return share === 1 ? size : min(size, (i32(share * size) + 4) & ~7);
}

function productStrip(job: Job, start: f64, end: f64): void {
  const byRows = job.m > job.n;
  const i = byRows ? cut(job.m, start) : job.lower ? cut(job.n, start) : 0;
  const j = byRows ? 0 : cut(job.n, start);
  const rows = (byRows ? cut(job.m, end) : job.m) - i;
  const columns = (byRows ? job.n : cut(job.n, end)) - j;
  multiply(
    job.lower ? 0 : WHOLE,
    rows,
    columns,
    job.k,
    job.alpha,
    job.a + i * job.aAlong,
    job.aAlong,
    job.aInner,
    job.b + j * job.bAlong,
    job.bAlong,
    job.bInner,
    job.beta,
    job.c + 8 * i + j * job.ldc,
    job.ldc,
  );
}

export function runTask(task: i32, tasks: i32): void {
  const job = currentJob();
  const start = f64(task) / tasks;
  const end = f64(task + 1) / tasks;
  const first = cut(job.m, start);
  const rows = cut(job.m, end) - first;
  if (job.kind === PRODUCT) productStrip(job, start, end);
  else if (job.kind === SOLVE) {
    solveRows(
      rows,
      job.n,
      job.a,
      job.aAlong,
      job.aInner,
      job.b + first * job.bAlong,
      job.bAlong,
      job.bInner,
    );
  } else if (job.kind === SYMV) {
    const from = cut(job.n, 1 - sqrt(1 - start));
    const to = cut(job.n, 1 - sqrt(1 - end));
    symmetricShare(job.n, from, to, job.a, job.aInner, job.b, job.c + task * job.ldc);
  } else rotateRows(rows, job.n, job.a + 8 * first, job.aInner, job.b, job.k);
}

/** C ← α A Bᵀ + β C, as in `multiply`. */
export function product(
  tasks: i32,
  lower: bool,
  m: i32,
  n: i32,
  k: i32,
  alpha: f64,
  a: usize,
  aAlong: i32,
  aInner: i32,
  b: usize,
  bAlong: i32,
  bInner: i32,
  beta: f64,
  c: usize,
  ldc: i32,
): void {
  const job = describe(PRODUCT, m, n, a, aAlong, aInner, b, bAlong, bInner);
  job.lower = lower;
  job.k = k;
  job.alpha = alpha;
  job.beta = beta;
  job.c = c;
  job.ldc = ldc;
  run(tasks);
}

/** X ← X T⁻ᵀ, as in `solveRows`. */
export function solve(
  tasks: i32,
  m: i32,
  n: i32,
  t: usize,
  tAlong: i32,
  tInner: i32,
  x: usize,
  along: i32,
  inner: i32,
): void {
  describe(SOLVE, m, n, t, tAlong, tInner, x, along, inner);
  run(tasks);
}

/** y ← A x. `shares` is room for n numbers per task. */
export function symv(
  tasks: i32,
  n: i32,
  a: usize,
  lda: i32,
  x: usize,
  y: usize,
  shares: usize,
): void {
  const job = describe(SYMV, n, n, a, 8, lda, x, 8, 0);
  job.c = tasks > 1 ? shares : y;
  job.ldc = 8 * n;
  run(tasks);
  if (tasks === 1) return;
  for (let i = 0; i < 8 * n; i += 8) {
    let sum: f64 = 0;
    for (let task = 0; task < tasks; task++) sum += load<f64>(shares + task * 8 * n + i);
    store<f64>(y + i, sum);
  }
}

/** Applies a log of sweeps to Z, as in `rotateRows`. */
export function rotate(tasks: i32, n: i32, z: usize, ldz: i32, log: usize, length: i32): void {
  describe(ROTATE, n, n, z, 8, ldz, log, 8, 0).k = length;
  run(tasks);
}
