const EIC_ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-';

/** An Albanian tax number: a letter, eight digits, a letter. */
export const isNipt = (text: string): boolean => /^[A-Z]\d{8}[A-Z]$/.test(text);

/** The 16th character of an EIC, from its first 15. A result of `-` means that no EIC starts so. */
export function eicCheckCharacter(first15: string): string {
  const sum = [...first15].reduce((total, char, index) => total + EIC_ALPHABET.indexOf(char) * (16 - index), 0);
  return EIC_ALPHABET.charAt(36 - ((sum + 36) % 37));
}

export const isEic = (text: string): boolean =>
  /^[0-9A-Z-]{15}[0-9A-Z]$/.test(text) && text.endsWith(eicCheckCharacter(text.slice(0, 15)));
