/*
 * The stress of an element is the root of the mean, over its area or volume, of ‖σ‖² = ‖E ε‖². In a
 * ply it is read at both faces, where it is greatest. Its square is tr(E S E), with S the mean of ε εᵀ.
 */
import { cellAt, type Model } from "../model.ts";
import { Packing } from "../packing.ts";
import { clear, dotAt, type StrainOperator } from "../strain-operator.ts";
import { JordanProduct } from "./jordan.ts";

export const greatest = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, value), 0);

export class StressGauge {
  readonly packing: Packing;
  readonly jordan: JordanProduct;
  /** The faces of a ply. */
  readonly faces: number;
  /** E and E² of the cell that was selected last, packed. */
  readonly tensor: Float64Array;
  readonly square: Float64Array;
  private readonly model: Model;
  private readonly operator: StrainOperator;
  private readonly product: Float64Array;
  private readonly cell: Float64Array;

  constructor(model: Model, operator: StrainOperator) {
    const { layup } = model;
    this.model = model;
    this.operator = operator;
    this.packing = new Packing(layup);
    this.jordan = new JordanProduct(layup, this.packing);
    this.faces = layup.plies[0].faces.length;
    this.tensor = new Float64Array(this.packing.length);
    this.square = new Float64Array(this.packing.length);
    this.product = new Float64Array(layup.width ** 2);
    this.cell = new Float64Array(layup.entries);
  }

  /** What turns tr(E S E), with S summed over the points, into the square of the caller's stress. */
  scale(e: number, loadCase: number): number {
    const { units, strainScale, structure } = this.model;
    return (
      (units.tensor * units.displacement[loadCase]) ** 2 / (strainScale * structure.volumes[e])
    );
  }

  selectCell(cells: Float64Array, e: number, ply: number): void {
    const { model, tensor } = this;
    const source = model.blockOf[e] < 0 ? model.fixedTensors : cells;
    this.packing.pack(source, cellAt(model, e, ply), tensor);
    this.jordan.multiply(0.5, tensor, tensor, 0, this.square);
  }

  selectStrain(e: number, strains: Float64Array, at: number): void {
    const { operator, product } = this;
    clear(product);
    operator.addOuter(operator.points(e), 1, strains, at, strains, at, product, 0);
  }

  /** Writes `scale` S, packed, for the selected strain at a face, and returns `scale` tr(E S E). */
  read(face: Float64Array, scale: number, out: Float64Array, at: number): number {
    const { cell, packing } = this;
    clear(cell);
    this.model.layup.distribute(face, scale, this.product, cell, 0);
    packing.pack(cell, 0, out, at);
    return dotAt(packing.length, this.square, 0, out, at);
  }

  /** The stress of each element and layer, in the caller's units: the most of any load case. */
  stresses(cells: Float64Array, responses: readonly { displacements: Float64Array }[]) {
    const { model, operator } = this;
    const { plies, plyOf } = model.layup;
    const strain = new Float64Array(operator.fieldSize);
    const scratch = new Float64Array(this.packing.length);
    const peaks = new Float64Array(plies.length);
    const stresses = new Float64Array(model.blockOf.length * plyOf.length);
    for (let e = 0, at = 0; e < model.blockOf.length; e++) {
      clear(peaks);
      for (let l = 0; l < responses.length; l++) {
        operator.strain(e, responses[l].displacements, 1, 0, strain, 0);
        this.selectStrain(e, strain, 0);
        for (let p = 0; p < plies.length; p++) {
          this.selectCell(cells, e, p);
          for (const face of plies[p].faces) {
            peaks[p] = Math.max(peaks[p], this.read(face, this.scale(e, l), scratch, 0));
          }
        }
      }
      for (const ply of plyOf) stresses[at++] = Math.sqrt(peaks[ply]);
    }
    return stresses;
  }
}
