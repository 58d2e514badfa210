/** Keys and objectives that most routes take. */

export const LOAD_KEYS = ["loads.force", "loads.traction", "loads.bodyForce", "loads.pressure"];

export const LIMIT_KEYS = [
  "subjectTo.volume",
  "subjectTo.volumeFraction",
  "subjectTo.compliance",
  "subjectTo.weightedCompliance",
];

export const OBJECTIVES = ["compliance", "worst-compliance", "volume"] as const;

export const UNCERTAINTY_KEYS = ["along", "across", "vulnerability", "rounds"].map(
  (key) => `uncertainty.${key}`,
);
