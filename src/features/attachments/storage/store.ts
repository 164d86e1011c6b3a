import type { Readable } from 'node:stream';
import type { ByteRange } from '../../../lib/files.ts';

/** The service chooses both ids, so nothing that a user wrote ever names stored bytes. */
export interface FileKey {
  workspace_id: string;
  id: string;
}

/** A place for the bytes of the files that the table `files` lists. */
export interface FileStore {
  write(file: FileKey, bytes: AsyncIterable<Buffer>): Promise<void>;
  /** Resolves once the first bytes are there, or with undefined if the file is missing. The range must not be empty. */
  read(file: FileKey, range: ByteRange): Promise<Readable | undefined>;
  /** Does nothing if the file is missing. */
  erase(file: FileKey): Promise<void>;
}
