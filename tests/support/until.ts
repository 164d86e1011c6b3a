import { setTimeout } from 'node:timers/promises';

/** Waits for something that happens in the background. The bound only keeps a failure from hanging. */
export async function until(condition) {
  for (let tries = 0; tries < 1500; tries++) {
    const value = await condition();
    if (value) return value;
    await setTimeout(20);
  }
  throw new Error(`This never came true: ${condition}`);
}
