import type { Platform } from "./platform.ts";

function startWorker(source: string, data: unknown): void {
  const script = `onmessage = (event) => (${source})(event.data)`;
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  new Worker(url).postMessage(data);
}

export const platform: Platform = {
  setting: () => undefined,
  cores: () => (globalThis.crossOriginIsolated ? navigator.hardwareConcurrency : 1),
  nativeLooksInstalled: () => false,
  searchNative: () => ({ reason: "system libraries can be called from Node alone" }),
  get startWorker() {
    return globalThis.crossOriginIsolated ? startWorker : undefined;
  },
};
