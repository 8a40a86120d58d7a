import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const LIBRARY = 'projects/ngx-pdf-lens';

/** From the bottom up. A folder may import from its own layer and those below. */
const LAYERS = [
  ['core', 'i18n'],
  ['bytes'],
  ['engine'],
  ['document'],
  ['pages'],
  ['find', 'print'],
  ['controls'],
  ['toolbar', 'findbar', 'sidebar', 'dialogs'],
  ['viewer'],
];

const PDFJS = { regex: '^pdfjs-dist', message: 'Only engine/, seam/ and workers/ import pdfjs-dist.' };
const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

const layerRules = LAYERS.flatMap((folders, index) => {
  const above = LAYERS.slice(index + 1).flat();
  const upwards = {
    regex: `^(\\.\\./)+(${above.join('|')})/`,
    message: 'Imports point down the layers only.',
  };
  return folders.map((folder) => ({
    files: [`${LIBRARY}/src/lib/${folder}/**/*.ts`],
    ignores: ['**/*.spec.ts'],
    rules: restrict(upwards, ...(folder === 'engine' ? [] : [PDFJS])),
  }));
});

export default defineConfig(
  { ignores: ['.angular', 'assets', 'dist', 'out-tsc', 'test-results', '**/generated'] },
  {
    files: ['**/*.{js,mjs,cjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['**/*.ts'],
    extends: [js.configs.recommended, ts.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: {
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
      // Find deals in control characters and combining marks on purpose.
      'no-control-regex': 'off',
      'no-misleading-character-class': 'off',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^(innerHTML|outerHTML|insertAdjacentHTML|bypassSecurityTrust.*)$/]',
          message: 'Text stays text.',
        },
        {
          selector: 'CallExpression[callee.name=/^[fx](it|describe)$/]',
          message: 'No focused or disabled specs.',
        },
      ],
    },
  },
  {
    files: ['**/*.{ts,js,mjs,cjs}'],
    rules: { 'no-sequences': ['error', { allowInParentheses: false }] },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
  {
    files: [`${LIBRARY}/*/**/*.ts`, 'src/**/*.ts'],
    ignores: [`${LIBRARY}/{pdfjs,src,workers}/**`, `${LIBRARY}/*/{engine,seam}/**`, '**/*.spec.ts'],
    rules: restrict(PDFJS, { regex: 'src/lib/', message: 'Use the public API: import from ngx-pdf-lens.' }),
  },
  layerRules,
);
