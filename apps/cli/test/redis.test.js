import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { afterEach, describe, expect, test } from "vitest";
import { hasProgram } from "../../../test/support/data.js";
import { atLeast, useCommand } from "./support.js";

const loewner = useCommand();
const elsewhere = useCommand();
const PASSWORD = "open-sesame";
const urlOf = (port, password = PASSWORD) => `redis://:${password}@127.0.0.1:${port}`;

const children = [];
const own = (child) => children[children.push(child) - 1];
afterEach(() => {
  for (const child of children.splice(0)) child.kill("SIGKILL");
});

async function listen() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

async function freePort() {
  const server = await listen();
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A server that keeps nothing on disk, so that a restart forgets every job. */
async function startRedis(port) {
  const flags = ["--port", port, "--bind", "127.0.0.1", "--save", "", "--requirepass", PASSWORD];
  const server = own(spawn("redis-server", flags, { cwd: loewner.path("") }));
  let log = "";
  server.stdout.on("data", (piece) => {
    log += piece;
  });
  await until(() => /Ready to accept/.test(log));
  return server;
}

async function until(condition) {
  const deadline = performance.now() + 90_000;
  while (!(await condition())) {
    if (performance.now() > deadline) throw new Error(`never true: ${condition}`);
    await setTimeout(10);
  }
}

function record(child) {
  const output = { text: "", ended: once(child, "close") };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (piece) => {
      output.text += piece;
    });
  }
  return Object.assign(own(child), { output });
}

const startWorker = (port) =>
  record(elsewhere.start(["worker", "--redis", urlOf(port), "--workers", "1"]));

describe.skipIf(!hasProgram("redis-server"))("through Redis", () => {
  test("200 jobs, a worker killed and Redis restarted: each result is there once", async () => {
    const port = await freePort();
    const server = await startRedis(port);
    const files = Array.from({ length: 200 }, (_, k) => loewner.file(`${k}.dat-s`, atLeast(k)));
    const workers = [startWorker(port), startWorker(port)];
    const batch = record(
      loewner.start(["batch", ...files, "--redis", urlOf(port), "--out", "all"]),
    );
    const jobs = loewner.path("all/jobs");
    const done = () => (existsSync(jobs) ? readdirSync(jobs).length : 0);

    await until(() => done() >= 20);
    server.kill("SIGKILL");
    await once(server, "exit");
    expect(done()).toBeLessThan(200);
    await startRedis(port);
    const lines = (worker) => worker.output.text.split("\n").length;
    const before = lines(workers[0]);
    await until(() => lines(workers[0]) > before + 5 || batch.exitCode !== null);
    workers[0].kill("SIGKILL");
    expect(batch.exitCode).toBe(null);

    expect((await batch.output.ended)[0]).toBe(0);
    const { rows } = JSON.parse(readFileSync(loewner.path("all/summary.json")));
    expect(rows.map(({ file, objective }) => [file, objective])).toEqual(
      files.map((file, k) => [file, expect.closeTo(k, 3)]),
    );
    expect(done()).toBe(200);
    expect(readdirSync(elsewhere.path(""))).toEqual([]);

    workers[1].kill("SIGTERM");
    expect((await workers[1].output.ended)[0]).toBe(0);
    for (const { output } of [batch, ...workers]) expect(output.text).not.toContain(PASSWORD);
  });

  test("a worker refuses a job that names a path, an output or another version", async () => {
    const port = await freePort();
    await startRedis(port);
    startWorker(port);
    const connection = new Redis(urlOf(port));
    const queue = new Queue("loewner", { connection });
    const files = { a: Buffer.from(atLeast(1)).toString("base64") };
    const sound = { version: 1, command: "solve", input: "a", files, flags: {}, solution: false };
    const mine = loewner.path(loewner.file("mine.dat-s", atLeast(1)));
    for (const [change, reason] of [
      [{ files: { "../a": files.a } }, /outside its own folder/],
      [{ input: mine }, /not among the job's files/],
      [{ flags: { solution: elsewhere.path("written") } }, /no option --solution/],
      [{ command: "convert" }, /malformed at "command"/],
      [{ version: 2 }, /version 1 only/],
    ]) {
      const { id } = await queue.add("job", { ...sound, ...change });
      await until(async () => (await queue.getJobState(id)) === "completed");
      expect((await queue.getJob(id)).returnvalue.figures.reason).toMatch(reason);
    }
    await queue.close();
    connection.disconnect();
  });

  test("a wrong password is named as the cause, and not shown", async () => {
    const port = await freePort();
    await startRedis(port);
    const { code, stderr } = loewner.run(["worker", "--redis", urlOf(port, "guess-work")]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/password is missing or wrong/)]);
    expect(stderr).not.toContain("guess-work");
  });
});

test("an unreachable or silent Redis, or a misplaced URL, is refused without its password", async () => {
  const silent = await listen();
  const url = urlOf(await freePort());
  for (const [words, message] of [
    [["batch", "a", "--redis", url], /cannot reach Redis at 127.0.0.1:\d+: nothing listens/],
    [["worker", "--redis", urlOf(silent.address().port)], /it does not answer/],
    [["worker", "--redis", url.replace("redis:", "http:")], /--redis needs a URL/],
    [["worker", url], /unexpected "redis:/],
    [["batch", "a", url], /must follow --redis/],
  ]) {
    const { code, stdout, stderr } = loewner.run(words, { timeout: 30_000 });
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stdout + stderr).not.toContain(PASSWORD);
  }
  silent.close();
});
