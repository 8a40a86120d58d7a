import { callRule, type Rule, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { addRootProvider } from '@schematics/angular/utility';
import { lastValueFrom } from 'rxjs';
import type { Asset } from './assets';

export function parseLanguages(list: string): string[] {
  const languages = [...new Set((list || 'eng').split(/[,+]/).map((code) => code.trim()))];
  const wrong = languages.find((code) => !/^[a-z]{3}(_[a-z]+)*$/.test(code));
  if (wrong === undefined) return languages;
  throw new SchematicsException(
    `"${wrong}" is not one of Tesseract's language codes. Write them as in --ocr=eng,deu.`,
  );
}

/** The engine is named too, since pnpm puts only an app's own dependencies in node_modules. */
export const ocrPackages = (languages: readonly string[]): [name: string, range: string][] => [
  ...(languages.length ? ['tesseract.js', 'tesseract.js-core'] : []).map((name): [string, string] => [
    name,
    '^7.0.0',
  ]),
  ...languages.map((code): [string, string] => [`@tesseract.js-data/${code}`, '^1.0.0']),
];

export function ocrAssets(languages: readonly string[]): Asset[] {
  const asset = (glob: string, folder: string) => ({ glob, input: `node_modules/${folder}`, output: 'ocr' });
  if (!languages.length) return [];
  return [
    asset('worker.min.js', 'tesseract.js/dist'),
    asset('*-lstm.wasm.js', 'tesseract.js-core'),
    ...languages.map((code) => asset('*.traineddata.gz', `@tesseract.js-data/${code}/4.0.0_best_int`)),
  ];
}

function mentions(tree: Tree, folder: string, text: string): boolean {
  let isFound = false;
  tree.getDir(folder).visit((path, file) => {
    isFound ||= path.endsWith('.ts') && !!file?.content.includes(text);
  });
  return isFound;
}

/** An app that sets the viewer up already knows best where, so it is told what to add. */
export function provideOcr(tree: Tree, project: string, languages: readonly string[]): Rule {
  const options = `{ languages: [${languages.map((code) => `'${code}'`).join(', ')}] }`;
  const { projects } = tree.readJson('angular.json') as {
    projects: Record<string, { sourceRoot?: string; root?: string }>;
  };
  const sources = projects[project].sourceRoot ?? `${projects[project].root ?? ''}/src`;
  const add = addRootProvider(
    project,
    ({ code, external }) =>
      code`${external('providePdfLens', 'ngx-pdf-lens')}({}, ${external('withOcr', 'ngx-pdf-lens/ocr')}(${options}))`,
  );
  return async (current, context) => {
    const explain = () =>
      context.logger.info(`Give providePdfLens withOcr(${options}), from 'ngx-pdf-lens/ocr'.`);
    if (mentions(current, sources, 'providePdfLens')) explain();
    else await lastValueFrom(callRule(add, current, context)).catch(explain);
  };
}
