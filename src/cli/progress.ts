import { Presets, SingleBar } from 'cli-progress';

/** Shows a bar on standard error while `work` runs, if that is a terminal. */
export async function withProgress<T>(
  label: string,
  total: number,
  work: (update: (done: number) => void) => Promise<T>,
): Promise<T> {
  const format = `${label} {bar} {percentage}% {duration_formatted}`;
  const bar = new SingleBar({ format, clearOnComplete: true }, Presets.shades_classic);
  bar.start(total, 0);
  try {
    return await work((done) => bar.update(done));
  } finally {
    bar.stop();
  }
}

/** Users' text must not reach a terminal as control sequences. */
export const printable = (text: string) => text.replace(/\p{Cc}/gu, ' ');

/** Prints to standard error, because standard output may carry the command's result. */
export const printNotice = (line: string) => console.error(printable(line));
