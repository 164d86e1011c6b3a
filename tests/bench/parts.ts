// A benchmark's arguments name the parts to run. With none, it runs them all.
const parts = process.argv.slice(2);

export const isFullRun = parts.length === 0;
export const wanted = (part) => isFullRun || parts.includes(part);
