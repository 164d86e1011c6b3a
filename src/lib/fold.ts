/** A name without case, accents, spaces or punctuation, for looking it up in a table of names. */
export const fold = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
