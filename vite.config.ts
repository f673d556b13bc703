import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig, type Plugin, type UserConfig } from 'vite';

/** KaTeX lists each font in three formats, and every browser takes the first. */
const onlyWoff2: Plugin = {
  name: 'only-woff2',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('.css') ? code.replaceAll(/,\s*url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '') : null,
};

const offline = VitePWA({
  registerType: 'autoUpdate',
  injectRegister: false,
  manifest: {
    name: 'SSK Explorer',
    short_name: 'SSK Explorer',
    theme_color: '#0072b2',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: { globPatterns: ['**/*.{html,js,css,woff2,svg}'], clientsClaim: true, skipWaiting: true },
});

function forNode(outDir: string, input: Record<string, string>, external: string[] = []): UserConfig {
  return {
    publicDir: false,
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
    plugins: [onlyWoff2, react(), offline],
    build: { outDir: 'dist/app', chunkSizeWarningLimit: 800 },
  },
  single: {
    publicDir: false,
    plugins: [onlyWoff2, react(), VitePWA({ disable: true }), viteSingleFile()],
    build: { outDir: 'dist/single' },
  },
  command: forNode('dist/command', { main: 'src/cli/main.ts', worker: 'workers/node.ts' }),
  tools: forNode(
    'dist/tools',
    {
      bench: 'bench/main.ts',
      count: 'bench/countAlone.ts',
      firefox: 'scripts/firefox.ts',
      screenshot: 'scripts/screenshot.ts',
    },
    ['@playwright/test', '@sparticuz/chromium', 'puppeteer-core', 'vite'],
  ),
};

export default defineConfig(({ mode, command }) => ({
  ...(builds[mode] ?? builds.app),
  logLevel: command === 'build' ? 'warn' : 'info',
}));
