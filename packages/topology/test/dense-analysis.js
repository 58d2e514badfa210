// A dense analysis of bars and rectangles that shares no element or eigenvalue code with the packages.
import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";

const outer = (v) => Matrix.columnVector(v).mmul(Matrix.rowVector(v));
const total = (matrices) => matrices.reduce((sum, each) => sum.add(each));

function bar([p, q], { young = 1, density = 1 }) {
  const length = Math.hypot(...p.map((x, i) => q[i] - x));
  const axis = p.map((x, i) => (q[i] - x) / length);
  const strain = [...axis.map((c) => -c), ...axis].map((c) => c / length);
  const identity = Matrix.eye(p.length);
  const across = outer([1, -1]).kroneckerProduct(Matrix.sub(identity, outer(axis)));
  return {
    K: outer(strain).mul(young * length),
    M: Matrix.ones(2, 2)
      .add(Matrix.eye(2))
      .kroneckerProduct(identity)
      .mul((density * length) / 6),
    G: (u) =>
      Matrix.mul(across, (young * strain.reduce((sum, b, k) => sum + b * u[k], 0)) / length),
  };
}

function rectangle(corners, { young = 1, poisson: nu = 0.3, density = 1 }) {
  const centre = [0, 1].map((i) => corners.reduce((sum, p) => sum + p[i], 0) / 4);
  const signs = corners.map((p) => p.map((x, i) => Math.sign(x - centre[i])));
  const [a, b] = corners[0].map((x, i) => Math.abs(x - centre[i]));
  const D = new Matrix([
    [1, nu, 0],
    [nu, 1, 0],
    [0, 0, (1 - nu) / 2],
  ]).mul(young / (1 - nu * nu));
  const points = signs.map((sign) => {
    const [r, s] = sign.map((x) => x / Math.sqrt(3));
    const N = signs.map(([i, j]) => ((1 + i * r) * (1 + j * s)) / 4);
    const slopes = signs.map(([i, j]) => [
      (i * (1 + j * s)) / (4 * a),
      (j * (1 + i * r)) / (4 * b),
    ]);
    const B = new Matrix(
      slopes.flatMap(([x, y]) => [
        [x, 0, y],
        [0, y, x],
      ]),
    ).transpose();
    return { N, slopes: new Matrix(slopes), B };
  });
  const integral = (f) => total(points.map(f)).mul(a * b);
  const both = (scalar) => scalar.kroneckerProduct(Matrix.eye(2));
  return {
    K: integral(({ B }) => B.transpose().mmul(D).mmul(B)),
    M: both(integral(({ N }) => outer(N).mul(density))),
    G: (u) =>
      both(
        integral(({ B, slopes }) => {
          const [xx, yy, xy] = D.mmul(B).mmul(Matrix.columnVector(u)).to1DArray();
          return slopes
            .mmul(
              new Matrix([
                [xx, xy],
                [xy, yy],
              ]),
            )
            .mmul(slopes.transpose());
        }),
      ),
  };
}

/** Compliances, lowest ω² and buckling factor. Nodes without material are left out. */
export function denseAnalysis({ structure, loadCases, material = {}, masses }, sizes) {
  const { mesh, unknownOf } = structure;
  const d = mesh.dimension;
  const rowOf = new Map();
  const row = (i) => (i < 0 ? -1 : (rowOf.get(i) ?? rowOf.set(i, rowOf.size).get(i)));
  const elements = [...sizes.keys()]
    .filter((e) => sizes[e] > 0)
    .map((e) => {
      const nodes = [...mesh.nodes.subarray(mesh.nodeStart[e], mesh.nodeStart[e + 1])];
      const points = nodes.map((a) => [...mesh.coordinates.subarray(d * a, d * a + d)]);
      const rows = nodes.flatMap((a) => [...unknownOf.subarray(d * a, d * a + d)].map(row));
      return { size: sizes[e], rows, ...(nodes.length === 2 ? bar : rectangle)(points, material) };
    });
  function assemble(matrixOf) {
    const A = Matrix.zeros(rowOf.size, rowOf.size);
    for (const element of elements) {
      const local = matrixOf(element);
      for (const [p, i] of element.rows.entries()) {
        for (const [q, j] of element.rows.entries()) {
          if (i >= 0 && j >= 0) A.set(i, j, A.get(i, j) + element.size * local.get(p, q));
        }
      }
    }
    return Matrix.add(A, A.transpose()).div(2);
  }
  const onRows = (vector) => [...rowOf.keys()].map((i) => vector?.[i] ?? 0);
  const factor = new CholeskyDecomposition(assemble(({ K }) => K));
  const root = inverse(factor.lowerTriangularMatrix);
  function lowest(Q) {
    const reduced = root.mmul(Q).mmul(root.transpose());
    const { realEigenvalues } = new EigenvalueDecomposition(reduced, { assumeSymmetric: true });
    return 1 / Math.max(0, ...realEigenvalues);
  }
  const forces = loadCases.map(({ force }) => onRows(force));
  const motions = forces.map((f) => factor.solve(Matrix.columnVector(f)).to1DArray());
  const softening = (u) => assemble(({ G, rows }) => G(rows.map((i) => u[i] ?? 0))).neg();
  return {
    compliances: forces.map((f, l) => f.reduce((sum, each, i) => sum + each * motions[l][i], 0)),
    eigenvalue: lowest(assemble(({ M }) => M).add(Matrix.diag(onRows(masses)))),
    bucklingFactor: Math.min(...motions.map((u) => lowest(softening(u)))),
  };
}
