export function readFile(_path: string): Uint8Array {
  throw new Error('there is no file system here; pass the "readFile" option');
}
