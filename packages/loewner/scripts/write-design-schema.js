// Writes the published JSON Schema from the built package. Run it after a change to the schema.
import { writeFileSync } from "node:fs";
import { designJsonSchema } from "loewner/design";

const text = `${JSON.stringify(designJsonSchema(), null, 2)}\n`;
writeFileSync(new URL("../design.schema.json", import.meta.url), text);
