import { chain, type Rule, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { addDependency } from '@schematics/angular/utility';
import { applicationOf, serviceWorkerOf, withAssets } from './assets';
import { ocrAssets, ocrPackages, parseLanguages, provideOcr } from './ocr';
import { PDFIUM, PDFIUM_ASSETS } from './redaction';
import { withAssetGroups } from './service-worker';

/** The options of `ng add ngx-pdf-lens`, as schema.json describes them. */
export interface NgAddOptions {
  readonly project?: string;
  readonly ocr?: string;
  readonly redaction?: boolean;
}

type Packages = Readonly<Record<string, string | undefined>>;

interface Manifest {
  readonly version?: string;
  readonly dependencies?: Packages;
  readonly devDependencies?: Packages;
}

const CDK = '@angular/cdk';

const manifestAt = (tree: Tree, path: string) => (tree.exists(path) ? tree.readJson(path) : {}) as Manifest;

function declaredRange(tree: Tree, name: string): string | undefined {
  const { dependencies, devDependencies } = manifestAt(tree, 'package.json');
  return dependencies?.[name] ?? devDependencies?.[name];
}

/** What is installed comes first, since a range may be a tag or point into a catalogue. */
function majorOf(tree: Tree, name: string): string | undefined {
  const version = manifestAt(tree, `node_modules/${name}/package.json`).version ?? declaredRange(tree, name);
  return /^[\^~>= ]*(\d+)/.exec(version ?? '')?.[1];
}

/** The CDK is an optional peer, because npm would install its newest major whatever Angular the app has. */
function addCdk(tree: Tree): Rule | undefined {
  const angular = majorOf(tree, '@angular/core');
  if (!angular) {
    throw new SchematicsException("@angular/core was not found. Install the workspace's packages first.");
  }
  if (!declaredRange(tree, CDK)) return addDependency(CDK, `^${angular}.0.0`);
  const cdk = majorOf(tree, CDK) ?? angular;
  if (cdk === angular) return undefined;
  // Not ours to change: Angular Material, for one, needs the CDK at exactly its own version.
  throw new SchematicsException(
    `${CDK} ${cdk} does not match Angular ${angular}. Install ${CDK}@${angular}, then run this again.`,
  );
}

function cacheAssets(tree: Tree, workspace: string, project: string | undefined): void {
  const { paths, folder } = serviceWorkerOf(workspace, project);
  for (const path of paths) {
    const before = tree.read(path)?.toString();
    const after = before && withAssetGroups(before, path, folder);
    if (after && after !== before) tree.overwrite(path, after);
  }
}

/** Makes an application serve the viewer's assets and depend on the CDK. A second run changes nothing. */
export function ngAdd({ project, ocr, redaction }: NgAddOptions): Rule {
  return (tree) => {
    // Not `readText`, which would drop a byte order mark.
    const before = tree.read('angular.json')?.toString();
    if (before === undefined) {
      throw new SchematicsException(
        'There is no angular.json. Have your build copy node_modules/ngx-pdf-lens/assets to ngx-pdf-lens/.',
      );
    }
    const languages = ocr === undefined ? [] : parseLanguages(ocr);
    const after = withAssets(before, project, [...ocrAssets(languages), ...(redaction ? PDFIUM_ASSETS : [])]);
    if (after !== before) tree.overwrite('angular.json', after);
    cacheAssets(tree, after, project);
    const packages = [...ocrPackages(languages), ...(redaction ? [PDFIUM] : [])];
    const missing = packages.filter(([name]) => !declaredRange(tree, name));
    const rules = [addCdk(tree), ...missing.map(([name, range]) => addDependency(name, range))];
    if (languages.length) rules.push(provideOcr(tree, applicationOf(before, project), languages));
    return chain(rules.filter((rule) => !!rule));
  };
}
