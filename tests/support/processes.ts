import { readFileSync } from 'node:fs';

/** Signals a postmaster together with its backends, which would otherwise finish their statements. */
export function signalFamily(pid, signal) {
  // Stopped first, so that it neither forks nor reaps while its children are listed.
  process.kill(pid, 'SIGSTOP');
  try {
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    // The embedded server's watchdog is a child too. Once stopped, it would outlive the run.
    const backends = children.filter((child) => readFileSync(`/proc/${child}/comm`, 'utf8') === 'postgres\n');
    for (const backend of backends) process.kill(Number(backend), signal);
  } finally {
    process.kill(pid, signal);
  }
}

export const killFamily = (pid) => signalFamily(pid, 'SIGKILL');

/** In MB: `VmRSS` is what a process holds now, and `VmHWM` the most that it has ever held. */
export function memory(pid, field) {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  return Math.round(Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)[1]) / 1024);
}
