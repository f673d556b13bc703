import { tracked } from './activity';

/** Rejects while the server is out of reach. Any answer will do, and the single file has no server. */
async function reachServer(): Promise<void> {
  if (import.meta.env.MODE === 'single') return;
  try {
    await fetch(import.meta.url, { method: 'HEAD', mode: 'no-cors', cache: 'no-store' });
  } catch (cause) {
    throw new Error('the server cannot be reached. Check the connection, and try again.', { cause });
  }
}

/**
 * Makes an `import()` safe to call again after a failure. Use it once, at the top of a module.
 *
 * A browser may remember a failed import, and the failed imports inside it, until the page reloads. So nothing
 * is imported while the server is out of reach. An import can still break off, or ask for a file that a new
 * release has removed. If it then fails again, the page reloads, and the history entry restores the screen.
 */
export function onDemand<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  let hasFailed = false;

  async function attempt(): Promise<T> {
    await reachServer();
    try {
      return await load();
    } catch (cause) {
      if (hasFailed) location.reload();
      hasFailed = true;
      throw new Error('a download broke off. Trying again may reload the page as it is now.', { cause });
    }
  }

  return () =>
    (loading ??= tracked(attempt()).catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}
