/** What the page and its worker say to each other. */
import type { Progress } from "@loewner/problem";

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The first file is the problem or the design; a design may read the others. */
export type Request =
  | { readonly type: "design" | "solve"; readonly files: readonly NamedFile[] }
  | { readonly type: "stop" };

/** A plane mesh. Element e has the corners `corners[e]`, as x and y pairs. */
export interface Outline {
  readonly corners: readonly (readonly number[])[];
}

export interface Answer {
  readonly status: string;
  readonly rows: readonly (readonly [string, string])[];
  readonly pictures: readonly { readonly title: string; readonly png: Uint8Array }[];
  readonly download: NamedFile;
  readonly amounts?: Float64Array;
}

export type Reply =
  | { readonly type: "outline"; readonly outline: Outline }
  | {
      readonly type: "progress";
      readonly progress: Progress;
      readonly amounts?: Float64Array;
      /** The convergence so far, as SVG. */
      readonly chart: string;
    }
  | { readonly type: "finishing" }
  | { readonly type: "answer"; readonly answer: Answer }
  | { readonly type: "refusal"; readonly message: string };
