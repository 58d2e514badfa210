/** Text for HTML or SVG, in content or in a quoted attribute. What XML forbids becomes a space. */
export const escapeText = (text: string) =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
