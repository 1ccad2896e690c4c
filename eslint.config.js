import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const MAIN = { regex: '(^|/)src-main/', message: 'Imports point only towards shared/.' };
const RENDERER = { regex: '(^|/)src-renderer/', message: 'Imports point only towards shared/.' };
const PLATFORM = { regex: '^(node:|electron$)', message: 'Node and Electron belong in src-main/.' };
const ELECTRON = { regex: '^electron$', message: 'This code also runs without Electron.' };
const VUE = { regex: '^(vue|pinia|chart\\.js)', message: 'The window belongs in src-renderer/.' };
const SQLITE = { regex: '^better-sqlite3$', message: 'SQL belongs in src-main/store/.' };
const STORE = { regex: '(^|/)store/', message: 'This code also runs without a database.' };

/** The folders of shared/. Each imports only from those before it. */
const LAYERS = [
  'basics',
  'numerics',
  'time',
  'demand',
  'supply',
  'simulation',
  'policy',
  'inputs',
  'import',
  'planning',
  'backtest',
  'sample',
  'scenario',
  'export',
  'api',
];

const OUTSIDE_SHARED = [MAIN, RENDERER, PLATFORM, VUE, SQLITE];

function laterLayers(layer) {
  return LAYERS.slice(LAYERS.indexOf(layer) + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}/`,
    message: `shared/${layer}/ comes before shared/${later}/, so it cannot import from it.`,
  }));
}

function forbidImports(files, patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['out', 'dist', '.cache', 'coverage', 'test-results', 'playwright-report']),
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  { rules: { eqeqeq: 'error', 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' } },
  { ignores: ['shared/**', 'src-renderer/**'], languageOptions: { globals: globals.node } },
  { files: ['src-renderer/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    files: ['{shared,src-main,src-renderer}/**/*.{ts,vue}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  forbidImports(['shared/**/*.ts'], OUTSIDE_SHARED),
  LAYERS.map((layer) =>
    forbidImports([`shared/${layer}/**/*.ts`], [...OUTSIDE_SHARED, ...laterLayers(layer)]),
  ),
  forbidImports(['src-renderer/**/*.{ts,vue}'], [MAIN, PLATFORM, SQLITE]),
  forbidImports(['src-main/**/*.ts'], [RENDERER, VUE, SQLITE]),
  forbidImports(['src-main/store/**/*.ts'], [RENDERER, VUE, ELECTRON]),
  forbidImports(['src-main/services/**/*.ts'], [RENDERER, VUE, SQLITE, ELECTRON]),
  forbidImports(
    ['src-main/{cli,files,jobs,packed}/**/*.ts'],
    [RENDERER, VUE, SQLITE, STORE, ELECTRON],
  ),
  forbidImports(['src-main/jobs/*utility*.ts'], [RENDERER, VUE, SQLITE, STORE]),
);
