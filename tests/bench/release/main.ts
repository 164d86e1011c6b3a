// Today's code beside the released commit, each on a database of its own. Arguments name the parts to run.
import { runParts } from '../parts.ts';
import { measureBasics } from './basics.ts';
import { measureTeam } from './team.ts';

await runParts({ team: measureTeam, basics: measureBasics });
