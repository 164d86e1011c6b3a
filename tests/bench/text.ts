// Seeded task text whose word frequencies fall off as they do in real writing (Zipf's law).

export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const COMMON =
  `the to and for of a in with update fix on add review new check from meeting report call send plan
  test project client team email draft order budget design weekly notes prepare schedule invoice support release
  account follow before after page data list customer request change office payment contract document`.split(
    /\s+/,
  );
const ONSETS = 'b c d f g h l m n p r s t v w br cl st tr pr ch sh'.split(' ');
const RIMES = 'a e i o u an en in on er ar or al el ing ed es ent ate ion'.split(' ');
const VOCABULARY_SIZE = 30_000;

const spell = seededRandom(1);
export const pickWith = (random, choices) => choices[Math.floor(random() * choices.length)];
const syllable = () => pickWith(spell, ONSETS) + pickWith(spell, RIMES);
export const VOCABULARY = [
  ...COMMON,
  ...Array.from(
    { length: VOCABULARY_SIZE },
    (_, rank) => syllable() + syllable() + (rank > 2000 && rank % 2 ? syllable() : ''),
  ),
];
const RUSSIAN =
  'отчёт встреча проверить позвонить договор клиент оплата письмо задача срочно Квартальный'.split(' ');
const CHINESE = '会议 报告 客户 合同 项目 检查 发送 准备 计划 付款'.split(' ');

/** A rank between 0 and `size`, with a chance that falls as one over the rank. */
export const zipf = (random, size) => Math.floor((size + 1) ** random()) - 1;

const sentence = (random, length, words = VOCABULARY, space = ' ') =>
  Array.from({ length }, () => words[zipf(random, words.length)]).join(space);

/** Titles have 3 to 8 words, and 60% of tasks a description of 5 to 40. One in 100 is Russian, one Chinese. */
export function taskText(random) {
  const [script, length] = [random(), 3 + Math.floor(random() * 6)];
  if (script < 0.01) return { title: sentence(random, length, RUSSIAN), description: null };
  if (script < 0.02) return { title: sentence(random, length, CHINESE, ''), description: null };
  const title = sentence(random, length);
  const description = random() < 0.6 ? `${sentence(random, 5 + Math.floor(random() * 36))}.` : null;
  return { title: title[0].toUpperCase() + title.slice(1), description };
}

function wordsUpTo(random, length) {
  let text = sentence(random, 1);
  while (text.length < length - 3) text += ` ${sentence(random, 1)}`;
  return text[0].toUpperCase() + text.slice(1);
}

/**
 * With the lengths of a real tracker's texts. A title has about 40 characters. Three tasks in ten have a description,
 * half of them under 120 characters and a few near 500.
 */
export function teamText(random) {
  if (random() < 0.005) return { title: sentence(random, 5, RUSSIAN), description: null };
  const title = wordsUpTo(random, 2 + 40 * (random() + random()));
  const length = Math.min(500, 120 * 4.5 ** (random() + random() + random() - 1.5));
  return { title, description: random() < 0.29 ? `${wordsUpTo(random, length)}.` : null };
}

/** Each is in about a tenth of a team's tasks. */
export const COMMON_WORDS = ['update', 'fix', 'review', 'check', 'meeting', 'report'];
/** Each is in about 5 to 30 of 100,000 tasks. */
export const RARE_WORDS = Array.from({ length: 24 }, (_, n) => VOCABULARY[5001 + 800 * n]);
