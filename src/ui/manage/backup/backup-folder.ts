import { Dexie, type Table } from 'dexie';
import { ShopError } from '../../../domain/shared/errors.ts';
import { safeFileName } from '../../components/save-file.ts';

// Only Chromium lets a page keep a folder, so TypeScript's library does not have these.
declare global {
  interface Window {
    showDirectoryPicker?(options: { id: string; mode: 'readwrite' }): Promise<FileSystemDirectoryHandle>;
  }
  interface FileSystemHandle {
    requestPermission(options: { mode: 'readwrite' }): Promise<PermissionState>;
  }
}

/** A folder's handle is not JSON and belongs to the device, so it is kept apart from the shop's records. */
function folders(): Table<FileSystemDirectoryHandle, 'backups'> {
  const database = new Dexie('vitrine-folders');
  database.version(1).stores({ folders: '' });
  return database.table('folders');
}

async function withFolders<Result>(work: (table: ReturnType<typeof folders>) => Promise<Result>): Promise<Result> {
  const table = folders();
  return work(table).finally(() => table.db.close());
}

/** The folder that the seller chose for backups. A file written there is known to be saved, as a download is not. */
export class BackupFolder {
  static readonly isPossible = 'showDirectoryPicker' in window;
  readonly #handle: FileSystemDirectoryHandle;

  private constructor(handle: FileSystemDirectoryHandle) {
    this.#handle = handle;
  }

  static async chosen(): Promise<BackupFolder | undefined> {
    const handle = BackupFolder.isPossible ? await withFolders((table) => table.get('backups')) : undefined;
    return handle && new BackupFolder(handle);
  }

  /** Gives nothing when the seller closes the picker. */
  static async choose(): Promise<BackupFolder | undefined> {
    try {
      const handle = await window.showDirectoryPicker!({ id: 'backups', mode: 'readwrite' });
      await withFolders((table) => table.put(handle, 'backups'));
      return new BackupFolder(handle);
    } catch (error) {
      if (error instanceof DOMException && error.name === 'AbortError') return undefined;
      throw error;
    }
  }

  static forget(): Promise<void> {
    return withFolders((table) => table.delete('backups'));
  }

  get name(): string {
    return this.#handle.name;
  }

  /** The browser may ask the seller again in a new visit, and does so only just after a tap. */
  async mayWrite(): Promise<boolean> {
    return (await this.#handle.requestPermission({ mode: 'readwrite' }).catch(() => 'denied')) === 'granted';
  }

  async write(contents: Blob, name: string): Promise<void> {
    try {
      const file = await this.#handle.getFileHandle(safeFileName(name), { create: true });
      await contents.stream().pipeTo(await file.createWritable());
    } catch (cause) {
      throw new ShopError(`The folder ${this.name} is gone, full or locked.`, { cause });
    }
  }
}
