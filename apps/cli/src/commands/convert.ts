import { type ConvertOptions, convertProblem } from "@loewner/formats";
import { InputError } from "@loewner/linalg/input";
import type { Command } from "../command.ts";
import { checkOutput, writeOutput } from "../files.ts";
import { READING_FLAGS } from "../flags.ts";
import { tell } from "../output.ts";
import { loadProblem } from "../problem-file.ts";

const ENDINGS: Readonly<Record<string, ConvertOptions["to"]>> = {
  ".dat-s": "sdpa",
  ".sdpa": "sdpa",
  ".dat": "sdpa-dense",
  ".cbf": "cbf",
  ".mat": "sedumi",
  ".nl": "nl",
};

const TARGETS = [...new Set(Object.values(ENDINGS))];

function targetOf(path: string): ConvertOptions["to"] {
  const name = path.toLowerCase().replace(/\.gz$/, "");
  const ending = Object.keys(ENDINGS).find((each) => name.endsWith(each));
  if (ending) return ENDINGS[ending];
  const ways = `end it in ${Object.keys(ENDINGS).join(", ")}, or give --to ${TARGETS.join("|")}`;
  throw new InputError(`the name ${path} does not tell the format to write: ${ways}`);
}

export const command: Command = {
  operands: ["IN", "OUT"],
  flags: {
    to: { value: TARGETS, help: "the format to write (default: by the ending of OUT)" },
    form: { value: ["auto", "primal", "dual"], help: "write the problem itself, or its dual" },
    ...READING_FLAGS,
  },
  async run(given) {
    const [input, output] = given.operands;
    const to = (given.flags.get("to") as ConvertOptions["to"] | undefined) ?? targetOf(output);
    const form = given.flags.get("form") as ConvertOptions["form"];
    checkOutput(output, [input]);
    const {
      content,
      notes,
      companions = {},
    } = convertProblem(await loadProblem(input, given), { to, form });
    writeOutput(output, content);
    for (const [ending, text] of Object.entries(output === "-" ? {} : companions)) {
      writeOutput(`${output.replace(/(\.nl)?(\.gz)?$/, "")}.${ending}`, text);
    }
    for (const note of notes) tell(`note: ${note}`);
    return 0;
  },
};
