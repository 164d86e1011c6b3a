// What the environment may change, mostly to try a benchmark quickly. The README lists them.
export const setting = (name, usual) => Number(process.env[name] || usual);

export const SMALL = 1000;
export const LARGE = setting('LARGE', 100_000);

export const inWords = (count) => count.toLocaleString('en');

/** The figures of such a run do not belong in the manual. */
export const isShortened = ['LARGE', 'ROUNDS', 'SECONDS_EACH', 'WORK'].some((name) => process.env[name]);
