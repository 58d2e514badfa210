/** The status line, the figures, the pictures and the downloads. */
import { byId, element } from "./dom.ts";
import type { Answer, NamedFile } from "./messages.ts";

const urlOf = (content: Uint8Array | string, type?: string) =>
  URL.createObjectURL(new Blob([content as BlobPart], { type }));

/** Replaces a part of the page, and frees the files that it held. */
function fill(id: string, children: readonly Node[]): void {
  for (const old of byId(id).querySelectorAll("img, a")) {
    URL.revokeObjectURL(old.getAttribute("src") ?? old.getAttribute("href") ?? "");
  }
  byId(id).replaceChildren(...children);
}

export function showStatus(text: string, refused = false): void {
  byId("status").textContent = text;
  byId("status").classList.toggle("refused", refused);
}

const figure = (title: string, src: string) =>
  element("figure", {}, element("figcaption", {}, title), element("img", { src, alt: title }));

export function showDownloads(files: readonly NamedFile[]): void {
  const link = ({ name, bytes }: NamedFile) =>
    element("a", { href: urlOf(bytes), download: name }, `Download ${name}`);
  fill("downloads", files.map(link));
}

export function clearResults(): void {
  for (const id of ["figures", "pictures", "progress"]) fill(id, []);
  byId("live").hidden = true;
}

export function showChart(svg: string): void {
  const src = urlOf(svg, "image/svg+xml");
  const shown = byId("pictures").querySelector("img");
  if (!shown) fill("pictures", [figure("Convergence", src)]);
  else {
    URL.revokeObjectURL(shown.src);
    shown.src = src;
  }
}

export function showAnswer({ rows, pictures }: Answer): void {
  const row = ([name, value]: readonly [string, string]) =>
    element("tr", {}, element("th", { scope: "row" }, name), element("td", {}, value));
  clearResults();
  fill("figures", rows.map(row));
  fill(
    "pictures",
    pictures.map(({ title, png }) => figure(title, urlOf(png, "image/png"))),
  );
}
