// Each function allows for a browser that forbids storage, where even naming it throws.

/**
 * The file of the user's own lecture, the checksum of the one last saved, and the opened lecture.
 * That is kept by each tab, so that it never takes the room of the user's own.
 */
const ITEMS = {
  own: ['localStorage', 'ssk-explorer lecture'],
  saved: ['localStorage', 'ssk-explorer saved lecture'],
  opened: ['sessionStorage', 'ssk-explorer opened lecture'],
} as const;

type Item = keyof typeof ITEMS;

export function stored(item: Item): string | null {
  const [area, key] = ITEMS[item];
  try {
    return globalThis[area].getItem(key);
  } catch {
    return null;
  }
}

/** Says whether the browser took it. */
export function store(item: Item, text: string | null): boolean {
  const [area, key] = ITEMS[item];
  try {
    if (text === null) globalThis[area].removeItem(key);
    else globalThis[area].setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** Calls back when another tab changes an item. */
export function watchStorage(item: Item, onChange: () => void): void {
  addEventListener('storage', ({ key }) => (key === ITEMS[item][1] || key === null) && onChange());
}

/** The first screen asks this without the code that reads lectures. A lecture may be only a title so far. */
export function hasStoredSlides(): boolean {
  return /"slides":\s*\[\s*\{/.test(stored('own') ?? '');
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
