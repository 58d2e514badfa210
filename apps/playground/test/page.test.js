import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { design, readDesign } from "loewner/design";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { browserPath, openPlayground } from "./harness.js";

describe.skipIf(!browserPath)("the built page", () => {
  let playground;
  let page;
  let faults;
  beforeAll(async () => {
    playground = await openPlayground();
  }, 60_000);
  afterAll(() => playground.close());
  beforeEach(async () => {
    page = await playground.newPage();
    page.setDefaultTimeout(90_000);
    faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (!/^(blob:)?http:\/\/127.0.0.1/.test(request.url())) faults.push(request.url());
    });
  }, 60_000);
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  const ended = () =>
    page.locator("#status", { hasText: /^(?!Running|Drawing|Stopping|Place|Press)./ }).innerText();
  const figure = (name) => page.locator(`tr:has(th:text-is("${name}")) td`).innerText();
  const number = async (name) => Number.parseFloat(await figure(name));
  const pick = (label) => page.selectOption("#example", { label });
  const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

  async function run() {
    await page.click("#run");
    return ended();
  }

  async function download(name) {
    const [saved] = await Promise.all([
      page.waitForEvent("download"),
      page.click(`a[download="${name}"]`),
    ]);
    return readFileSync(await saved.path());
  }

  test("an example converges to its closed form, and its solution downloads", async () => {
    await pick("Solve: a graph's Lovász number");
    expect(await run()).toBe("Finished: optimal.");
    expect(await number("objective")).toBeCloseTo(Math.sqrt(61), 5);
    expect(JSON.parse(await download("solution.json")).x[0]).toBeCloseTo(Math.sqrt(61), 5);
  });

  test("by keyboard alone: a load is turned, and the design file gives the same design in Node", async () => {
    const focused = () => page.evaluate(() => document.activeElement.id);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    async function tabTo(id, key = "Tab") {
      for (let k = 0; k < 30 && (await focused()) !== id; k++) await press(key);
      expect(await focused()).toBe(id);
    }
    await tabTo("fineness");
    await page.keyboard.type("8");
    await tabTo("domain");
    await press(...Array(9).fill("ArrowRight"), "ArrowUp", "ArrowUp", "Enter", "Enter");
    expect(await page.innerText("#cursor")).toBe("At (2, 0.5): a load at 0°.");
    await tabTo("run", "Shift+Tab");
    await press("Enter");
    expect(await ended()).toBe("Finished: optimal.");

    const saved = readDesign(await download("design.json"));
    expect(saved.loadCases).toEqual([{ loads: [{ where: { x: 2, y: 0.5 }, force: [1, 0] }] }]);
    const { objective } = JSON.parse(
      strFromU8(unzipSync(await download("results.zip"))["result.json"]),
    );
    expect(objective / design(saved).objective).toBeCloseTo(1, 5);
  });

  test("a click places a load, and SIMP forms under it", async () => {
    await page.selectOption("#model", "simp");
    await page.fill("#fineness", "12");
    await page.click("#sketch");
    expect(await page.inputValue("#text")).toContain('{"where":{"x":1,"y":0.5},"force":[0,-1]}');
    const darkShare = () =>
      page.locator("#sketch").evaluate((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const dark = data.filter((red, k) => k % 4 === 0 && red < 128 && data[k + 3] > 128);
        return (4 * dark.length) / data.length;
      });
    expect(await darkShare()).toBeLessThan(0.05);
    expect(await run()).toBe("Finished: locally-optimal.");
    expect(await darkShare()).toBeGreaterThan(0.15);
    expect(await number("volume")).toBeCloseTo(0.7, 3);
  });

  test("at a phone's width, uncertain loads put the robust truss beside the nominal", async () => {
    await page.setViewportSize({ width: 360, height: 720 });
    await pick("Design: a tie under a load that may turn");
    expect(await run()).toBe("Finished: optimal.");
    expect(await figure("by round")).toMatch(/^Infinity, /);
    expect(await number("vulnerability")).toBeLessThanOrEqual(1.05);
    const comparison = page.getByAltText("Nominal and robust");
    expect(
      await comparison.evaluate((image) => image.decode().then(() => image.naturalWidth)),
    ).toBe(1280);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test("a long run can be stopped, and gives its best design", async () => {
    await page.selectOption("#model", "simp");
    await page.click("#run");
    await page.locator("#progress", { hasText: /Iteration [1-9]/ }).waitFor();
    await page.click("#stop");
    expect(await ended()).toBe("Finished: stopped.");
    expect(await page.getByAltText("Material").count()).toBe(1);
  });

  test("a dropped file is solved, and a name like markup stays text", async () => {
    const name = "<img src=x id=injected>.nl";
    const text = readFileSync(new URL("../../../examples/tanks.nl", import.meta.url), "utf8");
    const dataTransfer = await page.evaluateHandle(
      ([content, called]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], called));
        return transfer;
      },
      [text, name],
    );
    await page.dispatchEvent("body", "drop", { dataTransfer });
    expect(await ended()).toBe("Finished: locally-optimal.");
    expect([await figure("file"), await number("objective")]).toEqual([
      name,
      expect.closeTo(76, 4),
    ]);
    expect(await page.locator("#injected").count()).toBe(0);
  });

  test("a design opens with its mesh, and a bad one is refused with the place", async () => {
    const mesh = file(
      "a.inp",
      "*Node\n1,0,0\n2,2,0\n3,2,1\n4,0,1\n*Element,type=CPS4\n1,1,2,3,4\n",
    );
    const part = (where) =>
      file(
        "part.json",
        JSON.stringify({
          version: 1,
          mesh: { file: "a.inp" },
          supports: [{ where, fix: ["x", "y"] }],
          loadCases: [{ loads: [{ where: { x: 2 }, force: [1, 0] }] }],
          material: { model: "free", bounds: [0, 1] },
          subjectTo: { volumeFraction: 0.5 },
        }),
      );
    await page.setInputFiles("#open", [mesh, part({ group: "<b id=injected>" })]);
    expect(await ended()).toMatch(/supports\[0\]: .*"<b id=injected>"/);
    expect(await page.locator("#injected").count()).toBe(0);
    await page.setInputFiles("#open", [mesh, part({ x: 0 })]);
    expect(await number("objective")).toBeCloseTo(4, 5);
  });
});
