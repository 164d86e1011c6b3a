// How far V8 lets the heap grow past its live size before it collects all of it. Its own default is up to 300%.
import { setFlagsFromString } from 'node:v8';

const USUAL_PERCENT = 10;
/** Dead buffers count too. With the usual room, moving files takes three times the CPU, most of it for collecting. */
const TRANSFER_PERCENT = 100;
const TRANSFER_PAUSE_MS = 1000;

const setGrowth = (percent: number) => setFlagsFromString(`--heap-growing-percent=${percent}`);

let pause: NodeJS.Timeout | undefined;

export function keepHeapSmall(): void {
  pause = undefined;
  setGrowth(USUAL_PERCENT);
}

/** For each part of a file that passes through. The room lasts until none has for a moment. */
export function makeRoomForTransfer(): void {
  if (!pause) setGrowth(TRANSFER_PERCENT);
  pause = pause?.refresh() ?? setTimeout(keepHeapSmall, TRANSFER_PAUSE_MS).unref();
}
