import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { group } from 'd3';
import type { Plugin } from 'vite';

const NOTICES_FILE = 'THIRD-PARTY-LICENCES.txt';
const RULE = `\n\n${'='.repeat(80)}\n`;

/** The fonts state this in their own name tables. KaTeX's licence file covers its code only. */
const KATEX_FONTS = `Copyright (c) 2009-2010, Design Science, Inc. (www.mathjax.org)
Copyright (c) 2014-2018 Khan Academy (www.khanacademy.org),
with Reserved Font Names KaTeX_AMS, KaTeX_Caligraphic, KaTeX_Fraktur, KaTeX_Main, KaTeX_Math, KaTeX_SansSerif,
KaTeX_Script, KaTeX_Size1, KaTeX_Size2, KaTeX_Size3, KaTeX_Size4 and KaTeX_Typewriter.

The fonts are licensed under the SIL Open Font License, Version 1.1, whose text is given with the Inter font.`;

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
  author?: string | { name: string };
}

interface Notice {
  subject: string;
  text: string;
}

const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;

/** Where Node would find the package `name` from `folder`. */
function findPackage(name: string, folder: string): string {
  const found = resolve(folder, 'node_modules', name);
  if (existsSync(found)) return found;
  if (dirname(folder) === folder) throw new Error(`${name} is not installed.`);
  return findPackage(name, dirname(folder));
}

/** Some packages come with their dependencies already inside them, where the bundler cannot see them. */
function withDependencies(folders: Iterable<string>): string[] {
  const all = new Set(folders);
  for (const folder of all) {
    const { name, dependencies = {} } = manifestOf(folder);
    // Vite gives a page a little code of its own, but none of its tools'.
    if (name !== 'vite') for (const needed of Object.keys(dependencies)) all.add(findPackage(needed, folder));
  }
  return [...all];
}

function noticesOf(folder: string): Notice[] {
  const { name, version, license, author } = manifestOf(folder);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .toSorted()
    // Vite's file goes on to list the libraries of the tool itself, which no build holds.
    .map((file) =>
      readFileSync(join(folder, file), 'utf8')
        .replaceAll('\r', '')
        .split('# Licenses of bundled dependencies')[0]
        .trim(),
    );
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`);
  const holder = typeof author === 'object' ? author.name : (author ?? 'its authors');
  const text =
    texts.join('\n\n') ||
    `By ${holder}, under the ${license} licence. The package has no licence file; its terms are that licence's standard ones.`;
  return [
    { subject: `${name} ${version}`, text },
    ...(name === 'katex' ? [{ subject: 'The KaTeX fonts', text: KATEX_FONTS }] : []),
  ];
}

function writeNotices(folders: Iterable<string>): string {
  const notices = withDependencies(folders)
    .flatMap(noticesOf)
    .toSorted((a, b) => a.subject.localeCompare(b.subject, 'en'));
  const sections = [...group(notices, ({ text }) => text)].map(
    ([text, same]) => `${[...new Set(same.map(({ subject }) => subject))].join('\n')}\n\n${text}`,
  );
  const own = readFileSync('LICENSE', 'utf8').trim();
  return `${[`SSK Explorer\n\n${own}\n\nThis build also holds the work of others. Their packages, and those that they depend on, are listed below.`, ...sections].join(RULE)}\n`;
}

/**
 * Gives a build the licences of all that it holds. Vite's own `build.license` misses workers and fonts.
 * `collect` goes into the build and its workers, and `asFile` or `inPage` into the build.
 * `unseen` names packages whose code arrives by other means.
 */
export function licences(unseen: readonly string[] = []): {
  collect: () => Plugin;
  asFile: Plugin;
  inPage: Plugin;
} {
  const folders = new Set(unseen.map((name) => findPackage(name, resolve())));
  function add(id: string | undefined): void {
    const [folder] = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id?.replaceAll('\\', '/') ?? '') ?? [];
    if (folder) folders.add(folder);
  }
  return {
    collect: () => ({
      name: 'collect-licences',
      apply: 'build',
      enforce: 'pre',
      async transform(code, id) {
        if (!id.endsWith('.css')) return;
        add(id);
        for (const [, url] of code.matchAll(/url\(['"]([^'":]+)['"]\)/g))
          add((await this.resolve(url, id))?.id);
      },
      renderChunk: (_, { moduleIds }) => moduleIds.forEach(add),
    }),
    asFile: {
      name: 'licences-as-file',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source: writeNotices(folders) });
      },
    },
    inPage: {
      name: 'licences-in-page',
      transformIndexHtml: {
        order: 'post',
        handler: (html) => `${html}<!--\n${writeNotices(folders).replaceAll(/--!?>/g, '-- >')}-->\n`,
      },
    },
  };
}
