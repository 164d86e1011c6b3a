import t from 'tap';
import { findMentions } from '../../src/lib/mentions.ts';

const MENTIONS = {
  '@Ann, (@bob) and **@cy_d_** or "@ann"': ['ann', 'bob', 'cy_d_'],
  'Thanks @ann.\n\n    @bob-2...': ['ann.', 'bob-2...'],
  '> - cc:@ann @john.co': ['ann', 'john.co'],
  'ann@example.com, é@bob and a.@cyd': [],
  '@ann@social.example': [],
  'https://social.example/@ann https://example.com/?by=@bob https://example.com/#@cyd example.com/@dee': [],
  '[@ann](https://example.com) [here](https://example.com "@bob") <https://example.com/(@cyd)>': [],
  '`@ann` and\n```js\n@bob\n```\n@cyd': ['cyd'],
  '@annë @ab': [],
  '[TODO]: @ann': ['ann'],
  'www.example.com/#@ann example.com/a?b&@bob': [],
  // Read as a table, it would lose the cell that has no heading.
  '|Who|\n|-|\n|@ann|@bob|': ['ann', 'bob'],
};

for (const [text, expected] of Object.entries(MENTIONS))
  t.test(text, async (t) => t.strictSame(await findMentions(text), expected));
