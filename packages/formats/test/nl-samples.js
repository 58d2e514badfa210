/** A .nl file from its counts and its segments, in which ";" ends a line. */
export function nlFile(
  {
    n,
    m = 0,
    objectives = 1,
    nonlinear = `${n} ${n} ${n}`,
    discrete = "0 0 0 0 0",
    entries = "0 0",
    defined = 0,
  },
  body,
) {
  const header = [
    "g3 1 1 0",
    `${n} ${m} ${objectives} 0 0`,
    `${m} 1`,
    "0 0",
    nonlinear,
    "0 0 0 1",
    discrete,
    entries,
    "0 0",
    `${defined} 0 0 0 0`,
  ];
  return `${header.join("\t# a comment\n ")}\n${body.replace(/\s*;\s*/g, "\n")}\n`;
}

/** Problem 71 of Hock and Schittkowski, with the defined variable v4 = x₀ x₃. */
export const HS71 = nlFile(
  { n: 4, m: 2, entries: "8 4", defined: 1 },
  `V4 0 0; o2; v0; v3; C0; o2; v4; o2; v1; v2;
   C1; o54; 4; o5; v0; n2; o5; v1; n2; o5; v2; n2; o5; v3; n2;
   O0 0; o2; v4; o54; 3; v0; v1; v2; x4; 0 1; 1 5; 2 5; 3 1; r; 2 25; 4 40;
   b; 0 1 5; 0 1 5; 0 1 5; 0 1 5; k3; 2; 4; 6;
   J0 4; 0 0; 1 0; 2 0; 3 0; J1 4; 0 0; 1 0; 2 0; 3 0; G0 4; 0 0; 1 0; 2 1; 3 0`,
);

/** Maximise 5a + 4b for whole numbers with 6a + 4b ≤ 24 and a + 2b ≤ 6: 20, where the relaxation has 21. */
export const KNAPSACK = nlFile(
  { n: 2, m: 2, nonlinear: "0 0 0", discrete: "0 2 0 0 0", entries: "4 2" },
  `C0; n0; C1; n0; O0 1; n0; r; 1 24; 1 6; b; 2 0; 2 0; k1; 2;
   J0 2; 0 6; 1 4; J1 2; 0 1; 1 2; G0 2; 0 5; 1 4`,
);

/** Minimise (x − 3)² + 70000 + 2.5 y for x ≤ 2 and y = 1, in binary. */
export function binarySample(littleEndian) {
  const header = nlFile({ n: 2, entries: "0 1" }, "")
    .replace("g", "b")
    .replace("0 0 0 1", `0 0 ${littleEndian ? 1 : 2} 1`);
  const bytes = [...new TextEncoder().encode(header.slice(0, -1))];
  const body =
    "'S i0 i1 i2 'a 'b i0 i7 'O i0 i0 'o i0 'o i5 'o i1 'v i0 's h3 'n d2 'l i70000 'b '1 d2 '4 d1 'G i0 i1 i1 d2.5";
  const kinds = { i: ["setInt32", 4], h: ["setInt16", 2], d: ["setFloat64", 8] };
  for (const item of body.split(" ")) {
    const [setter, length] = kinds[item[0]] ?? ["setUint8", 1];
    const view = new DataView(new ArrayBuffer(length));
    view[setter](0, length === 1 ? item.charCodeAt(1) : Number(item.slice(1)), littleEndian);
    bytes.push(...new Uint8Array(view.buffer));
  }
  return Uint8Array.from(bytes);
}
