import { htmlReport, toPng, toSvg } from "@loewner/report";
import type { DesignResult } from "./result.ts";
import type { Designer, RouteResult } from "./route.ts";

const RESULT_VERSION = 1;

/** The names and contents of a result's files. `found` is the result as the route gave it. */
export function* filesOf(
  result: DesignResult,
  designer: Designer,
  found: RouteResult,
  title = result.file.title ?? "Design",
): Generator<[string, string | Uint8Array]> {
  const { file, history } = result;
  const arrays = Object.entries(designer.stored(found));
  const record = {
    version: RESULT_VERSION,
    ...result.summary(),
    design: file,
    history,
    ...Object.fromEntries(arrays.map(([name, values]) => [name, Array.from(values)])),
  };
  yield ["result.json", `${JSON.stringify(record)}\n`];
  yield* designer.files(found);
  const pictures = result.pictures();
  for (const [name, picture] of Object.entries(pictures)) {
    yield [`${name}.png`, toPng(picture)];
    yield [`${name}.svg`, toSvg(picture)];
  }
  const shown = Object.values(pictures).filter((picture) => picture !== pictures.convergence);
  const summary = [["description", file.description] as const, ...result.rows()];
  yield ["report.html", htmlReport({ title, summary, pictures: shown, history })];
}
