import { checksumOf } from '../../files/lecture/checksum';

// Each function allows for a browser that forbids storage, where even naming it throws.

const ITEMS = {
  /** The user's own lecture. A new format needs a new key, since a tab of this release may still be open. */
  own: ['localStorage', 'ssk-explorer own lecture'],
  /** Where the releases of formats 1 and 2 keep it. This is only ever read. */
  older: ['localStorage', 'ssk-explorer lecture'],
  /** The checksum of the older lecture, once that is migrated or discarded. */
  migrated: ['localStorage', 'ssk-explorer migrated lecture'],
  /** The checksum of the file last saved. */
  saved: ['localStorage', 'ssk-explorer saved lecture'],
  /** Each tab keeps its own, so that it never takes the room of the user's lecture. */
  opened: ['sessionStorage', 'ssk-explorer opened lecture'],
} as const;

/** With its checksum, this is the key of a lecture that could not be read whole. */
const BACKUP = 'ssk-explorer unread lecture ';

type Item = keyof typeof ITEMS;
type Location = readonly [area: 'localStorage' | 'sessionStorage', key: string];

function read([area, key]: Location): string | null {
  try {
    return globalThis[area].getItem(key);
  } catch {
    return null;
  }
}

function write([area, key]: Location, text: string | null): boolean {
  try {
    if (text === null) globalThis[area].removeItem(key);
    else globalThis[area].setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

export const stored = (item: Item): string | null => read(ITEMS[item]);

/** Says whether the browser took it. */
export const store = (item: Item, text: string | null): boolean => write(ITEMS[item], text);

const backupOf = (file: string): Location => ['localStorage', BACKUP + checksumOf(file)];
export const storeBackup = (file: string): boolean => write(backupOf(file), file);
export const removeBackup = (file: string): boolean => write(backupOf(file), null);

export function storedBackups(): string[] {
  try {
    return Object.keys(localStorage).flatMap(
      (key) => (key.startsWith(BACKUP) ? localStorage.getItem(key) : null) ?? [],
    );
  } catch {
    return [];
  }
}

/** What an older release has stored since the migration. */
export function unmigratedFile(): string | null {
  const file = stored('older');
  return file === null || checksumOf(file) === stored('migrated') ? null : file;
}

/** The file of the user's own lecture. An older release's is copied at once, before its tabs can spoil it. */
export function ownFile(): string | null {
  const own = stored('own');
  if (own !== null) return own;
  const older = unmigratedFile();
  if (older !== null && store('own', older)) store('migrated', checksumOf(older));
  return older;
}

/** Calls back when another tab changes one of these items. */
export function watchStorage(items: readonly Item[], onChange: () => void): void {
  addEventListener('storage', ({ key }) => {
    if (key === null || items.some((item) => key === ITEMS[item][1])) onChange();
  });
}

/** The first screen asks this without the code that reads lectures. A lecture may be only a title so far. */
export function hasStoredSlides(): boolean {
  return /"slides":\s*\[\s*\{/.test(ownFile() ?? '');
}

let hasAsked = false;

/** Asks the browser not to erase the site's storage. It asks once, since Firefox puts the question to the user. */
export async function askToPersist(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  try {
    await navigator.storage.persist();
  } catch {
    // Plain HTTP has no such request. The drawer says in any case that the file is the lasting copy.
  }
}
