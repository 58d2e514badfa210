/** The ways to show the layers of a plate or shell. */
import {
  elementCenters,
  nodalVectors,
  type Polygons,
  type Shell,
  visiblePolygons,
  writeVtu,
} from "@loewner/fem";
import type { FreeMaterialResult } from "@loewner/fmo";
import {
  type Body,
  directionsPicture,
  fieldPicture,
  type Picture,
  type PictureOptions,
} from "@loewner/report";
import { bodyOf } from "../body.ts";
import type { DesignFile } from "../schema/index.ts";
import { upperTriangles } from "../vtu.ts";
import { stressPictures } from "./stress-views.ts";

const greatest = (values: Float64Array) => values.reduce((most, value) => Math.max(most, value), 0);

/** The `size` numbers of one layer, for each element. */
function ofLayer({ layers }: Shell, values: Float64Array, layer: number, size = 1): Float64Array {
  return new Float64Array(values.length / layers.length).map(
    (_, k) => values[(Math.floor(k / size) * layers.length + layer) * size + (k % size)],
  );
}

/** Each element's mean over its thickness. */
export function meanOfLayers(
  { layers, thickness, mesh }: Shell,
  values: Float64Array,
): Float64Array {
  return new Float64Array(mesh.elementCount).map((_, e) =>
    layers.reduce((sum, t, l) => sum + (t / thickness) * values[e * layers.length + l], 0),
  );
}

/** A solid's hidden faces are not drawn, so a surface needs each polygon from both sides. */
function twoSided({ start, nodes, elements }: Polygons): Polygons {
  const back = nodes.slice();
  for (let p = 0; p < elements.length; p++) back.subarray(start[p], start[p + 1]).reverse();
  const joined = (a: Int32Array, b: Int32Array) => Int32Array.from([...a, ...b]);
  return {
    start: joined(
      start,
      start.slice(1).map((at) => at + nodes.length),
    ),
    nodes: joined(nodes, back),
    elements: joined(elements, elements),
  };
}

const withoutZ = (points: ArrayLike<number>) =>
  Float64Array.from(points).filter((_, k) => k % 3 < 2);

/** A body in a plane of constant z, from above and with the loads that lie in that plane. */
function planOf(body: Body): Body | undefined {
  const { coordinates, loads = [] } = body;
  for (let k = 2; k < coordinates.length; k += 3)
    if (coordinates[k] !== coordinates[2]) return undefined;
  return {
    ...body,
    dimension: 2,
    coordinates: withoutZ(coordinates),
    loads: loads
      .map((load) => ({ ...load, force: load.force.slice(0, 2) }))
      .filter(({ force }) => force.some(Boolean)),
  };
}

/** In-plane tensors of a flat plate in global axes. An element that faces down has its y reversed. */
function seenFromAbove({ frames }: Shell, tensors: Float64Array): Float64Array {
  const couplesShear = (k: number) => (k % 3 === 2) !== k >= 6;
  return tensors.map((value, k) =>
    frames[k - (k % 9) + 8] < 0 && couplesShear(k % 9) ? -value : value,
  );
}

export function laminateViews(file: DesignFile, shell: Shell) {
  const { mesh, layers } = shell;
  const draw = (
    body: Body,
    title: string,
    label: string,
    values: Float64Array,
    most: number,
    options?: PictureOptions,
  ) => {
    const front = visiblePolygons(mesh);
    const polygons = body.dimension === 3 ? twoSided(front) : front;
    return fieldPicture(body, { title, label, polygons, values, range: [0, most] }, options);
  };
  function material({ traces }: FreeMaterialResult, body: Body, options?: PictureOptions) {
    const means = meanOfLayers(shell, traces);
    return draw(body, "Material", "mean trace of the layers", means, greatest(means), options);
  }
  return {
    material,
    pictures(result: FreeMaterialResult, options?: PictureOptions): Record<string, Picture> {
      const { traces, tensors } = result;
      const body = bodyOf(file, mesh);
      const plan = planOf(body);
      const pictures: Record<string, Picture> = { material: material(result, body, options) };
      for (const l of layers.keys()) {
        const title = `Layer ${l + 1} of ${layers.length}`;
        const label = `trace in layer ${l + 1} of ${layers.length}, counted from the bottom`;
        pictures[`layer-${l + 1}`] = draw(
          plan ?? body,
          title,
          label,
          ofLayer(shell, traces, l),
          greatest(traces),
          options,
        );
      }
      if (plan) {
        const title = "Principal directions in layer 1";
        const bottom = seenFromAbove(shell, ofLayer(shell, tensors, 0, 9));
        pictures.directions = directionsPicture(
          plan,
          { title, centers: withoutZ(elementCenters(mesh)), tensors: bottom },
          options,
        );
      }
      const drawStress = (stresses: Float64Array, most: number, size: PictureOptions) => {
        const values = new Float64Array(mesh.elementCount).map((_, e) =>
          greatest(stresses.subarray(e * layers.length, (e + 1) * layers.length)),
        );
        return draw(plan ?? body, "Stress", "greatest stress of the layers", values, most, size);
      };
      return { ...pictures, ...stressPictures(result, drawStress, options) };
    },
    files({
      traces,
      tensors,
      shearTensors,
      stresses,
      displacements,
    }: FreeMaterialResult): [string, string][] {
      const nodeData = Object.fromEntries(
        displacements.map((u, l) => [`displacement_${l + 1}`, nodalVectors(shell, u)]),
      );
      const axis = (a: number) => shell.frames.filter((_, k) => Math.floor((k % 9) / 3) === a);
      const elementData: Record<string, Float64Array> = {
        trace: meanOfLayers(shell, traces),
        local_x: axis(0),
        normal: axis(2),
      };
      for (const l of layers.keys()) {
        const name = `layer_${l + 1}`;
        elementData[`${name}_trace`] = ofLayer(shell, traces, l);
        elementData[`${name}_tensor`] = upperTriangles(ofLayer(shell, tensors, l, 9), 3);
        if (shearTensors)
          elementData[`${name}_shear_tensor`] = upperTriangles(
            ofLayer(shell, shearTensors, l, 4),
            2,
          );
        if (stresses) elementData[`${name}_peak_stress`] = ofLayer(shell, stresses, l);
      }
      return [["design.vtu", writeVtu(mesh, { nodeData, elementData })]];
    },
  };
}
