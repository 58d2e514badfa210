/** Files that the user picks or drops. */
import { byId } from "./dom.ts";
import type { NamedFile } from "./messages.ts";

const MOST_BYTES = 2 ** 30;

/** The text of a design file, which opens with a brace or a comment; nothing for any other file. */
export function designTextOf({ bytes }: NamedFile): string | undefined {
  const [first, second] = bytes;
  const isWide = first === 0xff || second === 0 ? "utf-16le" : undefined;
  const decoder = new TextDecoder(first === 0xfe || first === 0 ? "utf-16be" : isWide);
  const isDesign = /^\s*(\{\s*["}/]|\/[/*])/.test(decoder.decode(bytes.subarray(0, 4096)));
  return isDesign ? decoder.decode(bytes) : undefined;
}

async function read(file: File): Promise<NamedFile> {
  if (file.size > MOST_BYTES) throw new Error(`${file.name} is larger than the limit of 1 GiB`);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

export function onOpening(open: (files: NamedFile[]) => void, refuse: (why: string) => void): void {
  const take = (list?: FileList | null) => {
    if (!list?.length) return;
    Promise.all(Array.from(list, read)).then(open, (error: Error) => refuse(error.message));
  };
  const picker = byId<HTMLInputElement>("open");
  picker.addEventListener("change", () => {
    take(picker.files);
    picker.value = "";
  });
  for (const name of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(name, (event) => {
      event.preventDefault();
      document.body.classList.toggle("dropping", name === "dragover");
      if (name === "drop") take(event.dataTransfer?.files);
    });
  }
}
