import { anglePicture, type Picture, type PictureOptions, sideBySide } from "@loewner/report";
import { complianceByAngle, type RobustResult, underUncertainty } from "@loewner/robust";
import { bodyOf, loadCaseName } from "../body.ts";
import type { Designer, RobustParts, RouteResult } from "../route.ts";
import type { DesignFile } from "../schema/index.ts";
import { digits } from "../summary.ts";
import { nodalLoad } from "./rounds.ts";

const PAIR_WIDTH = 1280;
const ANGLES_EACH_SIDE = 15;
const MOST_SWEEPS = 6;

/** The nominal design beside the robust one, and the compliance of both as each load turns. */
export function robustPictures(
  file: DesignFile,
  { structure: { mesh } }: Designer,
  { solver, draw }: RobustParts,
  { rounds, design, vulnerability }: RobustResult<RouteResult>,
  options: PictureOptions = {},
): Record<string, Picture> {
  const [first] = rounds;
  const body = bodyOf(file, mesh);
  function panel(title: string, shown: RouteResult, dangerous: readonly { force: Float64Array }[]) {
    const arrows = dangerous.map(({ force }) => {
      const { nodes, total } = nodalLoad(solver.structure, force);
      return { nodes, force: total, name: "dangerous load" };
    });
    const nominal = (body.loads ?? []).map((load) => ({ ...load, name: "load" }));
    const width = (options.width ?? PAIR_WIDTH) / 2;
    return { ...draw(shown, { ...body, loads: [...nominal, ...arrows] }, { width }), title };
  }
  const last = rounds.find((round) => round.design === design) ?? first;
  const added = last.loads.slice(solver.loadCases.length);
  const caption = (name: string, value: number) =>
    `${name}: vulnerability ${value === Infinity ? "infinite" : digits(value, 3)}`;
  const pictures: Record<string, Picture> = {
    comparison: sideBySide("Nominal and robust", [
      panel(caption("Nominal", first.vulnerability), first.design, first.worstLoads),
      panel(caption("Robust", vulnerability), design, added.length > 0 ? added : last.worstLoads),
    ]),
  };

  const { along, across = 0 } = file.uncertainty ?? {};
  const reach = (Math.atan(across) * 180) / Math.PI;
  const widest = 15 * Math.max(1, Math.ceil(reach / 10));
  const angles = Array.from(
    { length: 2 * ANGLES_EACH_SIDE + 1 },
    (_, k) => widest * (k / ANGLES_EACH_SIDE - 1),
  );
  const [before, after] = [first.design, design].map((each) =>
    complianceByAngle(underUncertainty(solver, each, { along, across }), angles),
  );
  before.slice(0, MOST_SWEEPS).forEach((values, l) => {
    pictures[`angles-${l + 1}`] = anglePicture({
      title: `Compliance by angle: ${loadCaseName(file, l)}`,
      label: `angle of the load, in degrees; it is uncertain by ${digits(reach, 3)}`,
      angles,
      curves: [
        { name: "compliance of the nominal design", values },
        { name: "of the robust design", values: after[l] },
      ],
    });
  });
  return pictures;
}
