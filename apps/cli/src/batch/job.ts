/** A job and its outcome. Both are plain data, and each side checks what the other sends. */
import { createHash } from "node:crypto";
import { InputError } from "@loewner/linalg/input";
import * as z from "zod";

export const BATCH_VERSION = 1;

/** A path below a folder: no root, no drive, and no step that leads up. */
export const isInside = (path: string): boolean =>
  !/^([/\\]|[a-z]:)|\0/i.test(path) && !path.split(/[/\\]/).includes("..");

const jobSchema = z.strictObject({
  version: z.literal(BATCH_VERSION),
  command: z.enum(["solve", "design"]),
  /** The name of the problem or design file. */
  input: z.string(),
  /** Every file that the job may read, in base64, by its path from the input's folder. */
  files: z.record(z.string().refine(isInside), z.string()),
  /** The flags of the command that choose strategies and limits. None names a file. */
  flags: z.record(z.string(), z.string()),
  solution: z.boolean(),
  megabytes: z.number().positive().optional(),
});

const outcomeSchema = z.strictObject({
  /** The fields of `--json`, but for the long vectors. */
  figures: z.looseObject({ status: z.string(), reason: z.string().optional() }),
  /** In base64, by plain file name. */
  files: z.record(z.string().regex(/^\w[\w.-]*$/), z.string()),
  /** The job did not run to an end of its own, so that another run should try it again. */
  lost: z.boolean().optional(),
});

export type Job = z.infer<typeof jobSchema>;
export type Outcome = z.infer<typeof outcomeSchema>;

/** Something that runs jobs: local threads, or a queue. */
export interface Runner {
  /** How many jobs to hand over at a time. */
  readonly capacity: number;
  /** A job that fails is an outcome. Only the loss of the runner itself rejects. */
  run(job: Job, id: string): Promise<Outcome>;
  close(): Promise<void>;
}

export function checkJob(data: unknown): Job {
  const { data: job, error } = jobSchema.safeParse(data);
  if (job) return job;
  const [{ path, code }] = error.issues;
  if (path[0] === "version") {
    throw new InputError(`the worker runs jobs of version ${BATCH_VERSION} only; update it`);
  }
  if (code === "invalid_key") throw new InputError("the job names a path outside its own folder");
  throw new InputError(`the job is malformed${path.length > 0 ? ` at "${path.join(".")}"` : ""}`);
}

export const failure = (reason: string, status = "failed"): Outcome => ({
  figures: { status, reason },
  files: {},
});

export const loss = (reason: string): Outcome => ({ ...failure(reason), lost: true });

export const checkOutcome = (data: unknown): Outcome =>
  outcomeSchema.safeParse(data).data ?? loss("the worker's answer is malformed");

/** Changes with the content of any file, and with any flag. */
export const jobId = (job: Job): string =>
  createHash("sha256").update(JSON.stringify(job)).digest("hex").slice(0, 32);

export const toBase64 = (content: string | Uint8Array) => Buffer.from(content).toString("base64");
