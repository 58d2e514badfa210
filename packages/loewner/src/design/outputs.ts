import { htmlReport, toPng, toSvg } from "@loewner/report";
import type { DesignResult } from "./design.ts";
import { designPictures } from "./pictures.ts";
import { designRows, designSummary } from "./summary.ts";
import { designVtu } from "./vtu.ts";

const RESULT_VERSION = 1;

/** The names and contents of a result's files, made one at a time, the most precious first. */
export function* designOutputs(
  result: DesignResult,
  title = result.file.title ?? "Design",
): Generator<[string, string | Uint8Array]> {
  const { file, history, traces } = result;
  const record = {
    version: RESULT_VERSION,
    ...designSummary(result),
    design: file,
    history,
    traces: [...traces],
  };
  yield ["result.json", `${JSON.stringify(record)}\n`];
  yield ["design.vtu", designVtu(result)];
  const pictures = designPictures(result);
  for (const [name, picture] of Object.entries(pictures)) {
    yield [`${name}.png`, toPng(picture)];
    yield [`${name}.svg`, toSvg(picture)];
  }
  const { material, section, directions } = pictures;
  const shown = [material, section, directions].filter((picture) => picture !== undefined);
  const summary = [["description", file.description] as const, ...designRows(result)];
  yield ["report.html", htmlReport({ title, summary, pictures: shown, history })];
}
