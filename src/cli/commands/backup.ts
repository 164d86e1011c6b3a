import { Command } from 'commander';
import { readConfig } from '../../platform/config.ts';
import { openStorage } from '../../platform/db/storage.ts';
import { writeBackup } from '../backup/write.ts';
import { writeWholeFile } from '../output-file.ts';

export const backupCommand = new Command('backup')
  .description('write the whole database to one file, even while the service runs')
  .argument('<file>', 'where to write it')
  .action(async (file: string) => {
    const storage = await openStorage(readConfig(process.env), { whenInUse: 'attach' });
    let rows = 0;
    await writeWholeFile(file, async (open) => {
      rows = await writeBackup(storage.db, open);
    }).finally(storage.close);
    console.log(`Backed up ${rows} rows to ${file}.`);
  });
