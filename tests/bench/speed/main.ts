// Taskwright on a realistic team's tasks. Arguments name the parts to run.

import { writeFileSync } from 'node:fs';
import { runParts } from '../parts.ts';
import { isShortened } from '../settings.ts';
import { withTeams } from '../team/copies.ts';
import { measureAuditCost } from './audit.ts';
import { drawChart } from './chart.ts';
import { measureFilters } from './filters.ts';
import { measureHidden } from './hidden.ts';
import { measureIndexes } from './indexes.ts';
import { measurePeers } from './peers.ts';
import { measurePlanning } from './planning.ts';
import { measureStart } from './start.ts';
import { measureSweep } from './sweep.ts';

const PARTS = {
  sweep: (rig) => withTeams(rig, measureSweep),
  filters: (rig) => withTeams(rig, measureFilters),
  planning: (rig) => withTeams(rig, measurePlanning),
  hidden: (rig) => withTeams(rig, measureHidden),
  async peers(rig) {
    const ratios = await withTeams(rig, measurePeers);
    if (!isShortened) writeFileSync('docs/internals/performance.svg', drawChart(ratios));
  },
  indexes: (rig) => withTeams(rig, measureIndexes),
  audit: measureAuditCost,
  start: measureStart,
};

// The audit's small share shows only over minutes, so that part runs only when it is named.
await runParts(PARTS, ['sweep', 'filters', 'planning', 'hidden', 'peers', 'indexes', 'start']);
