/** The displacements and the modes of a point, which `free` interleaves. */

export function splitFields(free: Float64Array, unknownCount: number): Float64Array[] {
  const fields = free.length / unknownCount;
  return Array.from({ length: fields }, (_, k) => {
    const field = new Float64Array(unknownCount);
    for (let j = 0; j < unknownCount; j++) field[j] = free[j * fields + k];
    return field;
  });
}

export function joinFields(fields: readonly Float64Array[]): Float64Array {
  const free = new Float64Array(fields.length * fields[0].length);
  fields.forEach((field, k) => {
    for (let j = 0; j < field.length; j++) free[j * fields.length + k] = field[j];
  });
  return free;
}
