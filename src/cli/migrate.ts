import { Command } from 'commander';
import { withStorage } from './with-storage.ts';

export const migrateCommand = new Command('migrate').description('bring the database up to date').action(() =>
  withStorage(async ({ migrated }) => {
    console.log(migrated.length > 0 ? `Applied ${migrated.join(', ')}.` : 'The database is up to date.');
  }),
);
