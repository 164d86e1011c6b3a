import { fstatSync, writeFile } from 'node:fs';
import type { DestinationStream } from 'pino';

const FLUSH_DELAY_MS = 100;
const MAX_QUEUED_BYTES = 4 * 2 ** 20;
const STDOUT = 1;
const NEWLINE = Buffer.from('\n');

type Sink = (batch: Buffer, done: (error?: Error | null) => void) => void;

let hasErrorListener = false;

/** process.stdout blocks when it is a file, so files are written asynchronously here. It never blocks on a pipe. */
function standardOutput(): Sink {
  if (fstatSync(STDOUT).isFile()) return (batch, done) => writeFile(STDOUT, batch, done);
  // Each write's callback gets its error, but an 'error' event with no listener would crash the process.
  if (!hasErrorListener) process.stdout.on('error', () => {});
  hasErrorListener = true;
  return (batch, done) => process.stdout.write(batch, done);
}

/**
 * Writes the log in batches, and drops lines when the disk is full or the reader stalls. pino's own destination
 * retries such a write for ever, even at exit.
 */
export class LogOutput implements DestinationStream {
  /** Not strings: V8 keeps a line from pino as dozens of joined pieces, which slow garbage collection while they wait. */
  private lines: Buffer[] = [];
  private bytes = 0;
  private busy = false;
  private lastFailed = false;

  constructor(
    private readonly onDropped: (lineCount: number) => void,
    private readonly sink: Sink = standardOutput(),
  ) {}

  write(text: string): void {
    const line = Buffer.from(text);
    if (this.bytes + line.length > MAX_QUEUED_BYTES) {
      this.onDropped(1);
      return;
    }
    this.lines.push(line);
    this.bytes += line.length;
    this.schedule();
  }

  private schedule(): void {
    if (this.busy || this.lines.length === 0) return;
    this.busy = true;
    setTimeout(() => this.flush(), FLUSH_DELAY_MS);
  }

  private flush(): void {
    const { length } = this.lines;
    // A failed write may have stopped in the middle of a line.
    const batch = Buffer.concat(this.lastFailed ? [NEWLINE, ...this.lines] : this.lines);
    this.lines = [];
    this.bytes = 0;
    this.sink(batch, (error) => {
      if (error) this.onDropped(length);
      this.lastFailed = Boolean(error);
      this.busy = false;
      this.schedule();
    });
  }
}
