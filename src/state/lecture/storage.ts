const KEY = 'ssk-explorer lecture';

/** The file of the user's own lecture. Null if there is none, or if the browser forbids storage. */
export function storedLecture(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** Says whether the browser took it. */
export function storeLecture(file: string | null): boolean {
  try {
    if (file === null) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, file);
    return true;
  } catch {
    return false;
  }
}

/** Calls back when another tab changes the lecture. */
export function watchStorage(onChange: () => void): void {
  addEventListener('storage', ({ key }) => (key === KEY || key === null) && onChange());
}
