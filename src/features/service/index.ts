import { schemaAge } from '../../platform/db/migrate/history.ts';
import { migrate } from '../../platform/db/migrate/index.ts';
import type { Feature, FeatureContext } from '../../platform/feature.ts';
import { serviceHandlers } from './handlers.ts';

export const serviceFeature = ({ db, config, log }: FeatureContext) =>
  ({
    handlers: serviceHandlers(db, config),
    jobs: [
      {
        // After an upgrade or a failover, PostgreSQL may sort and fold text by another ICU while this process
        // runs on. The migrator notices that, and rebuilds what depends on it.
        name: 'checking the text rules',
        everySeconds: 30,
        async run(signal) {
          if ((await schemaAge(db)) !== 'same') return;
          await migrate(db, { signal, report: (line) => log.warn(line) });
        },
      },
    ],
  }) satisfies Feature;
