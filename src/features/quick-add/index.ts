import { now } from '../../lib/time/instants.ts';
import { spelledAsIana } from '../../lib/time/zones.ts';
import type { Feature } from '../../platform/feature.ts';
import type { HandlersFor } from '../../platform/http/handler.ts';
import { findDefaultZone } from '../../platform/workspace/people.ts';
import { loadLanguage } from '../prose/languages.ts';
import { findMarks } from './marks.ts';
import { findNamed } from './names.ts';
import { parseText } from './parse.ts';

const handlers = {
  async parseTask({ query, access, scope }) {
    const marks = findMarks(query.text);
    const [language, ids, tz] = await Promise.all([
      loadLanguage(query.lang),
      findNamed(scope, access.userId, marks),
      query.tz ?? findDefaultZone(scope.db, access.userId),
    ]);
    return parseText(query.text, {
      marks,
      ids,
      language,
      clock: { now: query.now ?? now(), tz: spelledAsIana(tz) },
    });
  },
} satisfies HandlersFor<'QuickAdd'>;

export const quickAddFeature = { handlers } satisfies Feature;
