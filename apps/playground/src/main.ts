import { byId, element } from "./dom.ts";
import { drawDesign, viewOfOutline } from "./drawing.ts";
import { Editor } from "./editor.ts";
import { EXAMPLES } from "./examples.ts";
import type { NamedFile, Outline, Reply } from "./messages.ts";
import { designTextOf, onOpening } from "./opening.ts";
import { clearResults, showAnswer, showChart, showDownloads, showStatus } from "./results.ts";
import { type Run, startRun } from "./run.ts";
import { designFileOf, designText, type Sketch } from "./sketch.ts";

/** What Run will solve: the sketch, a design given as text, or a problem file. */
interface Task {
  readonly kind: "sketch" | "design" | "problem";
  readonly files: readonly NamedFile[];
}

const text = byId<HTMLTextAreaElement>("text");
const examples = byId<HTMLSelectElement>("example");
const named = (name: string, content: string) => ({
  name,
  bytes: new TextEncoder().encode(content),
});

let task: Task = { kind: "sketch", files: [] };
let run: Run | undefined;

function setRun(next?: Run): void {
  run?.drop();
  run = next;
  const stop = byId<HTMLButtonElement>("stop");
  if (!next && document.activeElement === stop) byId("run").focus();
  stop.disabled = !next;
}

const inputs = () => (task.kind === "problem" ? [] : task.files.slice(0, 1));

function setTask(next: Task, status: string): void {
  task = next;
  setRun();
  clearResults();
  for (const id of ["settings", "editor"]) byId(id).hidden = task.kind !== "sketch";
  byId("source").hidden = task.kind === "problem";
  showDownloads(inputs());
  showStatus(status);
}

const editor = new Editor((EXAMPLES[0] as { sketch: Sketch }).sketch, (sketch) => {
  text.value = designText(designFileOf(sketch));
  const files = [named("design.json", text.value)];
  setTask({ kind: "sketch", files }, "Place supports and loads, then press Run.");
});

function showForming(outline: Outline, amounts: Float64Array): void {
  if (task.kind === "sketch") editor.show(outline, amounts);
  else {
    byId("live").hidden = false;
    drawDesign(viewOfOutline(byId("live"), outline), outline, amounts);
  }
}

function start(): void {
  let outline: Outline | undefined;
  function hear(reply: Reply): void {
    if (reply.type === "outline") outline = reply.outline;
    else if (reply.type === "progress") {
      const { iteration, objective } = reply.progress;
      byId("progress").textContent =
        `Iteration ${iteration}, objective ${objective.toPrecision(7)}`;
      if (outline && reply.amounts) showForming(outline, reply.amounts);
      showChart(reply.chart);
    } else if (reply.type === "finishing") showStatus("Drawing the result…");
    else if (reply.type === "refusal") {
      setRun();
      showStatus(reply.message, true);
    } else {
      const { answer } = reply;
      setRun();
      if (outline && answer.amounts) showForming(outline, answer.amounts);
      showAnswer(answer);
      showDownloads([...inputs(), answer.download]);
      showStatus(`Finished: ${answer.status}.`);
    }
  }
  clearResults();
  showDownloads(inputs());
  showStatus("Running…");
  byId("status").scrollIntoView({ block: innerWidth < 740 ? "start" : "nearest" });
  setRun(startRun({ type: task.kind === "problem" ? "solve" : "design", files: task.files }, hear));
}

function loadExample(): void {
  const example = EXAMPLES[examples.selectedIndex];
  if ("sketch" in example) editor.load(example.sketch);
  else {
    const files = [named(example.file, example.text())];
    setTask({ kind: "problem", files }, `Press Run to solve ${example.file}.`);
  }
}

function open(files: NamedFile[]): void {
  const designs = files.filter((file) => designTextOf(file) !== undefined);
  if (designs.length > 1 || (designs.length === 0 && files.length > 1)) {
    showStatus("Open one problem, or one design file with its mesh.", true);
    return;
  }
  const [main = files[0]] = designs;
  text.value = designTextOf(main) ?? "";
  examples.selectedIndex = -1;
  const kind = designs.length > 0 ? "design" : "problem";
  setTask({ kind, files: [main, ...files.filter((file) => file !== main)] }, "");
  start();
}

examples.append(...EXAMPLES.map(({ name }) => element("option", {}, name)));
examples.addEventListener("change", loadExample);
text.addEventListener("input", () => {
  const [{ name }, ...meshes] = task.files;
  examples.selectedIndex = -1;
  const files = [named(name, text.value), ...meshes];
  setTask({ kind: "design", files }, "Press Run to design the text below.");
});
byId("task").addEventListener("submit", (event) => {
  event.preventDefault();
  start();
});
byId("stop").addEventListener("click", () => {
  showStatus("Stopping…");
  run?.stop();
});
onOpening(open, (why) => showStatus(why, true));
loadExample();
