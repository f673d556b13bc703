import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHECKS } from './engines/checks';
import { startFirefox } from './engines/firefox';
import { Tab, type Driver } from './engines/tab';
import { startWebKit } from './engines/webkit';
import { withServedApp } from './served';

// Checks the served app and the single file in Firefox and WebKit, or in the one that is named.

const ENGINES: Record<string, (() => Promise<Driver>) | undefined> = {
  firefox: startFirefox,
  webkit: startWebKit,
};

function fail(what: string, error: unknown): void {
  process.exitCode = 1;
  console.error(`  FAILED ${what}:`, error);
}

async function checkAt(url: string, start: () => Promise<Driver>): Promise<void> {
  const driver = await start();
  console.log(`${driver.name}, ${new URL(url).protocol}`);
  try {
    for (const [name, check] of Object.entries(CHECKS))
      await check(new Tab(driver, url)).then(
        () => console.log(`  ok ${name}`),
        (error: unknown) => fail(name, error),
      );
  } finally {
    await driver.close();
  }
}

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : Object.keys(ENGINES)) {
  try {
    const start = ENGINES[name];
    if (!start) throw new Error('Name firefox or webkit, or nothing for both.');
    await withServedApp((url) => checkAt(url, start));
    await checkAt(pathToFileURL(resolve('dist/single/index.html')).href, start);
  } catch (error) {
    fail(name, error);
  }
}
