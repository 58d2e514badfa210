import { InputError } from "@loewner/linalg/input";

/**
 * The options that a modelling system passes to a solver, as names and values in order. Each of
 * `words` holds any number of `name=value` or `name value`, and a value may be quoted.
 */
export function amplOptions(words: readonly string[]): [name: string, value: string][] {
  const text = words.join(" ").trim();
  const option = /([^\s="']+)(?:\s*=\s*|\s+)(?:"([^"]*)"|'([^']*)'|([^\s="']+)(?!\s*=))(?:\s+|$)/y;
  const options: [string, string][] = [];
  for (let at = 0; at < text.length; at = option.lastIndex) {
    const match = option.exec(text);
    if (match === null) {
      const word = text.slice(at, at + 40).split(/\s/)[0];
      throw new InputError(`the option "${word}" needs a value: write name=value`);
    }
    options.push([match[1], match[2] ?? match[3] ?? match[4]]);
  }
  return options;
}
