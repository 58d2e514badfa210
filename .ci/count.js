// Prints the closing line from the test report. A check that broke without failing a test, such as
// the linter or a test file that does not load, counts as one failure.
import { readFileSync } from "node:fs";

const [report, brokenChecks] = process.argv.slice(2);
const { numPassedTests = 0, numFailedTests = 0 } = JSON.parse(readFileSync(report, "utf8") || "{}");
const failed = numFailedTests + Math.max(0, Number(brokenChecks) - Math.min(1, numFailedTests));
console.log(`${numPassedTests} passed, ${failed} failed`);
process.exitCode = failed > 0 || numPassedTests === 0 ? 1 : 0;
