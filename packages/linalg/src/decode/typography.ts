// Text that was copied from a web page or a PDF has characters that only look like ASCII.

const [LF, SPACE, QUOTE, HYPHEN, BACKSLASH] = [10, 32, 34, 45, 92];

/** The UTF-8 of the no-break space and of the minus sign, and their ASCII. */
const LOOKALIKES = [
  { code: [0xc2, 0xa0], plain: SPACE },
  { code: [0xe2, 0x88, 0x92], plain: HYPHEN },
] as const;

/** The bytes with which a lookalike can start. */
export const LOOKALIKE_LEADS = LOOKALIKES.map(({ code }) => code[0]);

/** Replaces the lookalikes, except between double quotes, where they belong to a name or a title. */
export function plainTypography(bytes: Uint8Array): Uint8Array {
  const plain = new Uint8Array(bytes.length);
  let [length, isQuoted] = [0, false];
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i];
    const found =
      byte > 127 &&
      !isQuoted &&
      LOOKALIKES.find(({ code }) => code.every((b, k) => bytes[i + k] === b));
    plain[length++] = found ? found.plain : byte;
    if (found) i += found.code.length - 1;
    else if (byte === LF) isQuoted = false;
    else if (byte === QUOTE) isQuoted = !isQuoted;
    else if (isQuoted && byte === BACKSLASH && bytes[i + 1] > SPACE) plain[length++] = bytes[++i];
  }
  return plain.subarray(0, length);
}
