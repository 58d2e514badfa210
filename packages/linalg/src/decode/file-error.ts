import { InputError } from "../input.ts";

/** The refusal of a file, as `name, line 12: cause`. The name and the line may be unknown. */
export function fileError(
  name: string | undefined,
  line: number | undefined,
  cause: string,
): InputError {
  const place = [name, line === undefined ? undefined : `line ${line}`].filter(Boolean).join(", ");
  return new InputError(place ? `${place}: ${cause}` : cause);
}
