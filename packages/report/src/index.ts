export { convergencePicture, type Iterate } from "./convergence.ts";
export { htmlReport, type Report } from "./html.ts";
export type { Picture } from "./picture.ts";
export { toPng } from "./png.ts";
export { directionsPicture } from "./structure/directions.ts";
export { fieldPicture } from "./structure/field.ts";
export type { Body, Field, Material, PictureOptions } from "./structure/types.ts";
export { toSvg } from "./svg.ts";
