// The languages in which dates are read, and the words of each that tell a date from other text.
import type { Chrono, Parser } from 'chrono-node';

/** Each list is the alternatives of a regular expression. A language that lacks a list has fewer dates. */
export interface Words {
  /** Words before a date that leave the title with it, as in "by friday". */
  leads?: string;
  /** After these, a day is what the text is about, as in "the friday report". */
  notAfter?: string;
  /** A length of time is a date only with one of these: "in 3 days", but not "for 3 days". */
  ahead?: string;
  /** Everyday words that chrono-node takes for dates. They count only beside a number, or after `supports`. */
  lookalikes?: string;
  supports?: string;
  /** If a language has this list, a weekday before any other word describes that word, as in "sunday roast". */
  connectives?: string;
  /** Set if its words have no spaces between them. */
  isUnspaced?: boolean;
}

const DAY_AFTER_TOMORROW: Parser = {
  pattern: () => /\b(?:the )?day after tomorrow\b/i,
  extract({ refDate }) {
    const day = new Date(refDate);
    day.setDate(day.getDate() + 2);
    return { year: day.getFullYear(), month: day.getMonth() + 1, day: day.getDate() };
  },
};

/**
 * The library reads up to eleven lengths of time in a row, and tries every way to split them, which can take seconds.
 * Two are enough for "in 1 hour 30 minutes".
 */
function withShortChains(parser: Parser): Parser {
  const patterns = new Map<string, RegExp>();
  return {
    pattern(context) {
      const { source, flags } = parser.pattern(context);
      const pattern = patterns.get(source) ?? new RegExp(source.replaceAll('){0,10}', '){0,1}'), flags);
      patterns.set(source, pattern);
      return pattern;
    },
    extract: (context, match) => parser.extract(context, match),
  };
}

type Loader = () => Promise<{ casual: Chrono }>;

const LANGUAGES: Record<string, Words & { load: Loader; parsers?: Parser[] }> = {
  ar: { load: () => import('chrono-node/ar') },
  de: {
    load: () => import('chrono-node/de'),
    leads: 'bis zum|bis|am|um|für',
    notAfter: 'der|die|das|dem|jeden|guten|vom|von|seit|nach',
    ahead: 'in|nächste.?|kommende.?',
    lookalikes: 'mo|di|mi|do|fr|sa|so',
  },
  en: {
    load: () => import('chrono-node/en'),
    parsers: [DAY_AFTER_TOMORROW],
    leads: 'due on|due by|due|on|by|at|for|before|until|@',
    notAfter:
      'the|an?|my|our|your|his|her|their|that|each|every|last|of|from|since|after|about|to|under|over|sent|received|dated|' +
      'black|good|cyber|easter|hand|turn|fill|put',
    ahead: 'in|next|from now|from today',
    lookalikes: 'sun|sat|wed|may|march|now|weekend|weekday|morning|afternoon|evening|night',
    supports: 'on|by|due|until|next|this|from|of|in the|tomorrow|\\p{L}+day',
    connectives: 'about|after|and|at|before|for|if|in|on|re|so|to|with',
  },
  es: {
    load: () => import('chrono-node/es'),
    leads: 'para el|para|el',
    notAfter: 'la|una?|cada|de|del|desde|esta',
    ahead: 'en|dentro de',
    lookalikes: 'mar|dom',
  },
  fi: { load: () => import('chrono-node/fi') },
  fr: {
    load: () => import('chrono-node/fr'),
    leads: 'pour le|pour|le',
    notAfter: 'la|une?|chaque|de|du|depuis',
    ahead: 'dans|prochaine?',
    lookalikes: 'mer|mar|jeu|sam|dim',
  },
  id: { load: () => import('chrono-node/id') },
  it: {
    load: () => import('chrono-node/it'),
    leads: 'entro il|entro|il|per',
    notAfter: 'ogni|di|del|da',
    ahead: 'tra|fra|prossim[oa]',
    lookalikes: 'mar|dom|gio',
  },
  ja: { load: () => import('chrono-node/ja'), isUnspaced: true },
  nl: {
    load: () => import('chrono-node/nl'),
    leads: 'op|voor',
    notAfter: 'de|elke|van|sinds',
    ahead: 'over|volgende',
    lookalikes: 'ma|di|wo|do|vr|za|zo|zon|zat',
  },
  pt: {
    load: () => import('chrono-node/pt'),
    leads: 'até|para|na|no|em',
    notAfter: 'a|o|uma?|cada|toda|de|da|do|desde',
    lookalikes: 'ter|dom|(?:segunda|quarta|quinta|sexta)(?=\\s+(?!feira|às)\\p{L})',
    supports: 'até|na|próxima',
  },
  ru: { load: () => import('chrono-node/ru'), ahead: 'через|следующ\\p{L}+' },
  sv: { load: () => import('chrono-node/sv'), leads: 'på', ahead: 'om|nästa' },
  uk: { load: () => import('chrono-node/uk'), ahead: 'через|наступн\\p{L}+' },
  vi: { load: () => import('chrono-node/vi') },
  zh: { load: () => import('chrono-node/zh'), isUnspaced: true },
};

export interface Language {
  code: string;
  chrono: Chrono;
  words: Words;
}

const loaded = new Map<string, Promise<Language>>();

/** Takes a tag such as `de` or `pt_BR`. An unknown language is read as English. */
export function loadLanguage(tag: string): Promise<Language> {
  const code = tag.toLowerCase().split(/[-_]/)[0] ?? '';
  const entry = Object.hasOwn(LANGUAGES, code) ? LANGUAGES[code] : undefined;
  if (!entry) return loadLanguage('en');
  const { load, parsers = [], ...words } = entry;
  const language =
    loaded.get(code) ??
    load().then(({ casual }) => {
      const chrono = casual.clone();
      chrono.parsers = [...chrono.parsers.map(withShortChains), ...parsers];
      return { code, chrono, words };
    });
  loaded.set(code, language);
  return language;
}
