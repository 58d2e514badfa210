// Each thread has its own instance of the module, and so its own values of these globals.

/** One 4 × 4 tile. */
export let spareTile: usize = 0;
/** 320 KiB: a block of the left factor, or a packed triangle. */
export let leftPanel: usize = 0;
/** The rest of the thread's 2 MiB. */
export let rightPanel: usize = 0;

export function useScratch(start: usize): void {
  spareTile = start;
  leftPanel = start + 128;
  rightPanel = leftPanel + 320 * 1024;
}
