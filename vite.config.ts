import { readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig, mergeConfig, type Plugin, type UserConfig } from 'vite';
import { libraryTypes } from './scripts/libraryTypes.ts';
import { licences } from './scripts/licences.ts';
import { simdKernels } from './scripts/simdKernels.ts';
import { workerScript } from './scripts/workerScript.ts';

/** KaTeX lists each font in three formats, and every browser takes the first. */
const onlyWoff2: Plugin = {
  name: 'only-woff2',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('.css') ? code.replaceAll(/,\s*url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '') : null,
};

const offline = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'workers',
  filename: 'sw.ts',
  injectRegister: false,
  manifest: {
    name: 'SSK Explorer',
    short_name: 'SSK Explorer',
    theme_color: '#0072b2',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  injectManifest: { globPatterns: ['**/*.{html,js,css,woff2,svg}'], rollupFormat: 'iife' },
  integration: { configureCustomSWViteBuild: (config) => void (config.logLevel = 'warn') },
});

/** The single file has no neighbours: its icon goes inside it, and its workers are all inline. */
const standAlone: Plugin = {
  name: 'stand-alone',
  enforce: 'pre',
  load: (id) => (id.endsWith('?worker&url') ? 'export default ""' : null),
  transformIndexHtml: {
    order: 'pre',
    handler: (html) =>
      html.replace('/icon.svg', `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`),
  },
};

// Vite adds a little code of its own to a page, and the service worker is a build apart.
const ofApp = licences(['vite', 'workbox-precaching']);
const ofSingle = licences(['vite']);
const ofLibrary = licences();

function forNode(outDir: string, input: Record<string, string>, external: string[] = []): UserConfig {
  const { collect, asFile } = licences();
  return {
    publicDir: false,
    plugins: [workerScript([collect()]), collect(), asFile],
    ssr: { noExternal: true, external },
    build: {
      ssr: true,
      outDir,
      target: 'node20',
      rolldownOptions: { input, output: { chunkFileNames: '[name]-[hash].js' } },
    },
  };
}

const builds: Record<string, UserConfig> = {
  app: {
    base: './',
    plugins: [onlyWoff2, react(), offline, ofApp.collect(), ofApp.asFile],
    worker: { plugins: () => [simdKernels(), ofApp.collect()] },
    // A host's content security policy may forbid fonts that are inlined as data.
    build: { outDir: 'dist/app', chunkSizeWarningLimit: 800, assetsInlineLimit: 0 },
  },
  single: {
    publicDir: false,
    plugins: [onlyWoff2, react(), standAlone, viteSingleFile(), ofSingle.collect(), ofSingle.inPage],
    worker: { plugins: () => [simdKernels(), ofSingle.collect()] },
    build: { outDir: 'dist/single' },
  },
  command: forNode('dist/command', { main: 'src/cli/main.ts' }),
  library: {
    publicDir: false,
    plugins: [workerScript([ofLibrary.collect()]), libraryTypes, ofLibrary.collect(), ofLibrary.asFile],
    build: {
      outDir: 'dist/library',
      minify: false,
      lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
    },
  },
  tools: forNode(
    'dist/tools',
    {
      bench: 'bench/main.ts',
      count: 'bench/countAlone.ts',
      firefox: 'scripts/firefox.ts',
      overlap: 'scripts/fitOverlap.ts',
      screenshot: 'scripts/screenshot.ts',
    },
    ['@playwright/test', '@sparticuz/chromium', 'puppeteer-core', 'vite'],
  ),
};

export default defineConfig(({ mode, command }) =>
  mergeConfig(builds[mode] ?? builds.app, {
    plugins: [simdKernels()],
    logLevel: command === 'build' ? 'warn' : 'info',
  }),
);
