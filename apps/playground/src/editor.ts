/** The form and the canvas on which a sketch is made. */
import { byId } from "./dom.ts";
import { drawDesign, drawSketch, type View, viewOn } from "./drawing.ts";
import type { Outline } from "./messages.ts";
import { markAt, type Point, place, type Sketch, STEP, type Tool } from "./sketch.ts";

const NUMBERS = ["width", "height", "fineness", "share"] as const;
const DEFAULT_ACROSS = 0.3;
const MOVES: Readonly<Record<string, Point>> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowDown: [0, -STEP],
  ArrowUp: [0, STEP],
};

const field = (id: string) => byId<HTMLInputElement>(id);
const tool = () => document.querySelector<HTMLInputElement>("[name=tool]:checked")?.value as Tool;

export class Editor {
  #sketch: Sketch;
  #cursor: Point = [0, 0];
  #design?: { outline: Outline; amounts: Float64Array };
  #view?: View;
  readonly #changed: (sketch: Sketch) => void;

  constructor(sketch: Sketch, changed: (sketch: Sketch) => void) {
    this.#sketch = sketch;
    this.#changed = changed;
    const domain = byId("domain");
    byId("settings").addEventListener("input", () => this.#readForm());
    domain.addEventListener("keydown", (event) => this.#press(event));
    byId("sketch").addEventListener("click", ({ offsetX, offsetY }) => {
      if (!this.#view) return;
      this.#moveTo(this.#view.fromCanvas(offsetX, offsetY));
      this.#place(tool());
    });
    for (const name of ["focus", "blur"]) domain.addEventListener(name, () => this.#draw());
    addEventListener("resize", () => this.#draw());
  }

  load(sketch: Sketch): void {
    for (const name of [...NUMBERS, "model"] as const) field(name).value = `${sketch[name]}`;
    field("separate").checked = sketch.separate;
    field("uncertain").checked = sketch.across !== undefined;
    field("across").value = `${sketch.across ?? DEFAULT_ACROSS}`;
    this.#set(sketch);
  }

  /** Shows a design under the marks, until the sketch changes. */
  show(outline: Outline, amounts: Float64Array): void {
    this.#design = { outline, amounts };
    this.#draw();
  }

  #set(sketch: Sketch): void {
    this.#sketch = sketch;
    this.#design = undefined;
    field("across").disabled = sketch.across === undefined;
    field("fineness").disabled = sketch.model === "truss";
    this.#changed(sketch);
    this.#moveTo(this.#cursor);
  }

  #readForm(): void {
    const valid = (name: string) => field(name).validity.valid && field(name).value !== "";
    const numbers = NUMBERS.filter(valid).map((name) => [name, field(name).valueAsNumber]);
    const across = valid("across") ? field("across").valueAsNumber : DEFAULT_ACROSS;
    this.#set({
      ...this.#sketch,
      ...Object.fromEntries(numbers),
      model: field("model").value,
      separate: field("separate").checked,
      across: field("uncertain").checked ? across : undefined,
    });
  }

  #moveTo([x, y]: Point): void {
    const { width, height, marks } = this.#sketch;
    const snap = (value: number, most: number) =>
      Math.min(most, Math.max(0, STEP * Math.round(value / STEP)));
    this.#cursor = [snap(x, width), snap(y, height)];
    const mark = markAt(marks, this.#cursor);
    const what = mark?.kind === "load" ? `a load at ${mark.angle}°` : mark && `a ${mark.kind}`;
    byId("cursor").textContent = `At (${this.#cursor.join(", ")}): ${what ?? "nothing"}.`;
    this.#draw();
  }

  #place(chosen: Tool): void {
    this.#set({ ...this.#sketch, marks: place(this.#sketch.marks, chosen, this.#cursor) });
  }

  #press(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (move) this.#moveTo([this.#cursor[0] + move[0], this.#cursor[1] + move[1]]);
    else if (event.key === "Enter" || event.key === " ") this.#place(tool());
    else if (event.key === "Delete" || event.key === "Backspace") this.#place("erase");
    else return;
    event.preventDefault();
  }

  #draw(): void {
    if (byId("editor").hidden) return;
    const { width, height } = this.#sketch;
    this.#view = viewOn(byId("sketch"), [0, 0], [width, height]);
    if (this.#design) drawDesign(this.#view, this.#design.outline, this.#design.amounts);
    const focused = document.activeElement === byId("domain");
    drawSketch(this.#view, this.#sketch, focused ? this.#cursor : undefined);
  }
}
