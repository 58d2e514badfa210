import type { Platform } from "./platform.ts";

export const platform: Platform = {
  setting: () => undefined,
  cores: () => (globalThis.crossOriginIsolated ? navigator.hardwareConcurrency : 1),
  nativeLooksInstalled: () => false,
  searchNative: () => ({ reason: "system libraries can be called from Node alone" }),
  sharesMemory: () => globalThis.crossOriginIsolated === true,
  startWorker(source, data) {
    const script = `onmessage = (event) => (${source})(event.data)`;
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
    worker.postMessage(data);
    return worker;
  },
};
