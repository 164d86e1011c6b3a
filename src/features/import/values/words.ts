import { fold } from '../../../lib/fold.ts';
import type { ImportRow } from '../read/draft.ts';

function vocabulary<T>(groups: [T, string][]): (text: string) => T | undefined {
  const meanings = new Map(
    groups.flatMap(([meaning, words]) => words.split(' ').map((word) => [word, meaning])),
  );
  // Folding would turn -1 into 1.
  return (text) =>
    meanings.get(text) ?? meanings.get(/\p{L}/u.test(text) ? fold(text) : text.trim().replace('\ufe0f', ''));
}

export const readBoolean = vocabulary([
  [true, 'true t yes y on 1 1.0 x ✓ ✔ ☑ ✅ wahr ja vrai oui verdadero si sim vero verdadeiro waar истина да'],
  [
    true,
    'done completed complete finished closed resolved checked erledigt fertig termine completado hecho listo',
  ],
  [false, 'false f no n off 0 0.0 - ☐ falsch nein faux non falso nao onwaar nee ложь нет'],
  [false, 'pending open todo new notstarted notdone notcompleted incomplete unchecked needsaction offen'],
]);

/** States of an open task that say more than "pending" does. */
export const isOpenState = vocabulary([
  [true, 'inprogress doing started active waiting blocked onhold deferred backlog review inreview'],
  [true, 'zuerledigen inarbeit inbearbeitung afaire encours porhacer tareasporhacer encurso enprogreso'],
]);

/** Ways for a task to end, whose word is kept in metadata. */
export const readEnding = vocabulary<'closed' | 'archived' | 'deleted'>([
  ['closed', 'geschlossen abgeschlossen gelost ferme resolu terminee finalizada finalizado cerrada resuelta'],
  ['closed', 'cancelled canceled wontdo wontfix abandoned notplanned abgebrochen storniert annule cancelado'],
  ['archived', 'archived archiviert archivado'],
  ['deleted', 'deleted trashed geloscht supprime eliminado'],
]);

/** For a tool whose teams name their own statuses. */
export const isClosedState = (text: string): boolean => readBoolean(text) || readEnding(text) === 'closed';

export const isSumLabel = vocabulary([
  [
    true,
    'total totals grandtotal subtotal sum summe gesamt gesamtsumme gesamtergebnis totaux totale suma итого',
  ],
]);

export const readPriority = vocabulary<ImportRow['priority']>([
  ['none', 'none no nopriority - 0 keine aucune ninguna'],
  ['low', 'low l lo lowest minor trivial p4 ! niedrig basse baja'],
  ['medium', 'medium m med mid normal moderate p3 !! mittel moyenne media'],
  ['high', 'high h hi major important p2 !!! hoch haute alta'],
  ['urgent', 'urgent u highest critical blocker asap p0 p1 dringend urgente'],
]);

/** How spreadsheets and databases write "no value" in a column that is not free text. */
export const isNoValue = (text: string): boolean =>
  text.length < 6 && /^(|-|–|—|null|none|nil|nan|nat|na|#?n\/a|\\N)$/i.test(text);

/** A spreadsheet may write the level or the id 1 as 1.0. */
export const withoutZeroFraction = (text: string): string => text.replace(/^(-?\d+)[.,]0+$/, '$1');

/** The decimal mark may be a comma, unless it could also group thousands, as in 1,234. */
export function readNumber(text: string): number | undefined {
  const plain = text.replace(/^(-?\d+),(\d\d?|\d{4,})$/, '$1.$2');
  return /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : undefined;
}
