import type { Reply, Request } from "./messages.ts";

/** A solver that has not reached a pause by then is ended, without a result. */
const MILLISECONDS_TO_STOP = 4000;

export interface Run {
  /** Asks for the best point so far. */
  stop(): void;
  /** Ends the run, and says nothing more. */
  drop(): void;
}

/** Starts a worker. Its last reply is an answer or a refusal. */
export function startRun(request: Request, hear: (reply: Reply) => void): Run {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  let timer: ReturnType<typeof setTimeout> | undefined;
  let finishing = false;
  const drop = () => {
    clearTimeout(timer);
    worker.onmessage = null;
    worker.terminate();
  };
  const pass = (reply: Reply) => {
    finishing ||= reply.type === "finishing";
    if (reply.type === "answer" || reply.type === "refusal") drop();
    hear(reply);
  };
  worker.onmessage = ({ data }: MessageEvent<Reply>) => pass(data);
  worker.onerror = ({ message }) =>
    pass({
      type: "refusal",
      message: `The solver could not start: ${message ?? "it did not load"}`,
    });
  worker.postMessage(request);
  return {
    drop,
    stop() {
      worker.postMessage({ type: "stop" } satisfies Request);
      timer ??= setTimeout(() => {
        if (!finishing) pass({ type: "refusal", message: "Stopped before there was a result." });
      }, MILLISECONDS_TO_STOP);
    },
  };
}
