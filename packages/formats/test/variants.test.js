import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { decodeText } from "@loewner/linalg/decode";
import { describe, expect, it } from "vitest";
import { convertProblem, readProblem } from "../src/index.ts";

const example = (name) =>
  readFileSync(new URL(`../../../examples/${name}`, import.meta.url), "utf8");
const sdpa = example("pentagon.dat-s");
const cbf = convertProblem(readProblem(sdpa), { to: "cbf" }).content;

const SAVED = {
  "UTF-16 with Windows line ends, gzipped": (text) =>
    gzipSync(Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")),
  "old Mac line ends": (text) => text.replaceAll("\n", "\r"),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "typeset minus signs": (text) => text.replace(/-(?=\d)/g, "\u2212"),
};

describe.each([
  ["SDPA", sdpa],
  ["CBF", cbf],
  ["AMPL", example("tanks.nl")],
])("%s", (_, text) => {
  it.each(Object.entries(SAVED))("is the same problem with %s", (_, save) => {
    expect(readProblem(save(text))).toEqual(readProblem(text));
  });
});

it("reads CBF in lower case", () => {
  expect(readProblem(cbf.toLowerCase())).toEqual(readProblem(cbf));
});

it("keeps typeset characters between quotes", () => {
  const text = decodeText('{"a\\"\u00a0\u2212":\u00a0\u22121}');
  expect(JSON.parse(text)).toEqual({ 'a"\u00a0\u2212': -1 });
});
