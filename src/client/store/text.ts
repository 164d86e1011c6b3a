// Folds text as the service's SQL does, as far as JavaScript can: see `fold_text`, `fold_loosely` and `fold_tag`.
import { INVISIBLE, phrasesIn, WHITE_SPACE, wordsIn } from '../../filter/words.ts';

const SPACES = new RegExp(`[${WHITE_SPACE}]+`, 'g');
const NOT_PLAIN = /[^\t-_a-~]/;

const foldCase = (text: string) =>
  text.normalize('NFD').toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ');

const STROKES: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ħ: 'h', ŧ: 't' };

export function foldText(text: string): string {
  if (!NOT_PLAIN.test(text)) return text.toLowerCase();
  return foldCase(
    text.replace(INVISIBLE, '').replace(/[\uff01-\uffee]+/g, (forms) => forms.normalize('NFKC')),
  )
    .replace(/[øłđħŧ]/g, (letter) => STROKES[letter] ?? letter)
    .replace(/([a-z\u00df-\u02af\u0370-\u03ff])[\u0300-\u036f]+/g, '$1')
    .replace(/[‘’‚‛′‵`´΄ʹʻʼʽʾʿ]/g, "'")
    .replace(/[〜〰⁓]/g, '~')
    .replace(/\p{Dash}/gu, '-')
    .normalize('NFC');
}

/** Joiners stay, since they tell emoji apart. */
const NOT_IN_A_TAG = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\ufe0e|\ufe0f/g;

export const foldTag = (name: string) => foldCase(name.replace(NOT_IN_A_TAG, '').replace(SPACES, ' ').trim());

/** The returned function says whether a folded text has each word and phrase that someone typed. */
export function searchFor(typed: string): (folded: string) => boolean {
  const [words, phrases] = [wordsIn(typed).map(foldText), phrasesIn(typed).map(foldText)];
  return (folded) =>
    words.every((word) => folded.includes(word)) &&
    phrases.every((phrase) => folded.replace(SPACES, ' ').includes(phrase));
}
