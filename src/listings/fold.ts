const ASCII = /^[\0-\x7f]*$/;
const MARKS = /[\u0300-\u036f\u064b-\u065f]/g;
// Letters that Unicode does not decompose, though people type them without the stroke.
const PLAIN: Record<string, string> = { ß: 'ss', ł: 'l', ø: 'o', đ: 'd', ı: 'i', æ: 'ae', œ: 'oe', ς: 'σ' };

/** Text without case or accents, for matching. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (ASCII.test(lower)) return lower;
  return lower
    .normalize('NFD')
    .replace(MARKS, '')
    .replace(/[ßłøđıæœς]/g, (letter) => PLAIN[letter]);
}
