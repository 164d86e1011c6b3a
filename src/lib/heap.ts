// How far V8 lets the heap grow past its live size before it collects all of it. Its own default is up to 300%.
import { setFlagsFromString } from 'node:v8';

const USUAL_PERCENT = 50;
/** Collecting this often costs a list about a tenth of its speed, so it is only for when memory is short. */
const TIGHT_PERCENT = 10;
const TIGHT_FROM_BYTES = 210 * 2 ** 20;
/** Dead buffers count too. With less room, moving files takes three times the CPU, most of it for collecting. */
const TRANSFER_PERCENT = 100;
const TRANSFER_PAUSE_MS = 1000;
const CHECK_MS = 250;

let percent: number | undefined;
let transferEndsAt = 0;

function setGrowth(next: number): void {
  if (next !== percent) setFlagsFromString(`--heap-growing-percent=${next}`);
  percent = next;
}

function adjustGrowth(): void {
  if (performance.now() < transferEndsAt) return;
  setGrowth(process.memoryUsage.rss() < TIGHT_FROM_BYTES ? USUAL_PERCENT : TIGHT_PERCENT);
}

export function keepHeapSmall(): void {
  adjustGrowth();
  setInterval(adjustGrowth, CHECK_MS).unref();
}

/** For each part of a file that passes through. The room lasts until none has for a moment. */
export function makeRoomForTransfer(): void {
  transferEndsAt = performance.now() + TRANSFER_PAUSE_MS;
  setGrowth(TRANSFER_PERCENT);
}
