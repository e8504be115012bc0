import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import imports from './scripts/import-rules.js';

/** A folder of `src` may import only those before it. `*` is `site` and each feature, which may not import one another. */
const LAYERS = [
  'util',
  'go',
  'results',
  'article',
  'diagram',
  'verify',
  'report',
  'model',
  '*',
  'integration',
  'cli',
];

/** The code that may run in a browser, below `src`. It may import only packages and other such code. */
const BROWSER = [
  'util/{browser-support.ts,html.ts}',
  'go/{types.ts,text/*}',
  'results/*',
  'article/{diagnostic.ts,files/names.ts}',
  'diagram/{graph.ts,draw/*,record/{deadlock,faults,instrument,markers,statements}.ts}',
  'model/{explain.ts,outline.ts,symbols.ts}',
  'site/astro/components/diagram/*.ts',
  'integration/dev/{protocol.ts,reload.ts}',
  'search/{engine.ts,kinds.ts,model.ts,errors/*,symbols/*,text/*,ui/*.ts}',
  'playground/{launch.ts,manifest.ts,needs.ts,build/*,editor/*,engine/*,stepper/*,types/*,wasi/*}',
];

export default defineConfig(
  globalIgnores(['dist', '.pointee', '.astro', 'test-results']),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,astro}'],
    plugins: { imports },
    rules: { 'imports/one-direction': ['error', LAYERS], 'imports/browser-safe': ['error', BROWSER] },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['**/*.astro/*'],
    plugins: { 'import-x': importX },
    settings: { 'import-x/extensions': ['.ts'], 'import-x/resolver-next': [createNodeResolver()] },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-duplicates': ['error', { 'prefer-inline': true }],
    },
  },
  {
    // The launcher and the renderer are processes that stay, and exchange messages.
    files: ['src/**/*.ts'],
    ignores: ['src/util/exec.ts', 'src/go/launcher.ts', 'src/integration/build/render.ts'],
    rules: {
      'no-restricted-imports': ['error', { name: 'node:child_process', message: 'Use src/util/exec.ts.' }],
    },
  },
  {
    files: BROWSER.map((pattern) => `src/${pattern}`),
    ignores: ['**/*.css'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require'] },
  },
);
