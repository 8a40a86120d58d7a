import { SchematicsException } from '@angular-devkit/schematics';
import { findNodeAtLocation, getNodeValue, type JSONPath, type Node } from 'jsonc-parser';
import { parseJson, prepend } from './json-text';

/** Files of a package, and the folder under the viewer's that they go to. */
export interface Asset {
  readonly glob: string;
  readonly input: string;
  readonly output: string;
}

const OWN: Asset = { glob: '**/*', input: 'node_modules/ngx-pdf-lens/assets', output: '' };

interface Options {
  readonly assets?: unknown;
  /** A path, or `true` for the older builders, which have the path in `ngswConfigPath`. */
  readonly serviceWorker?: string | boolean;
  readonly ngswConfigPath?: string;
}

interface Target {
  readonly builder?: string;
  readonly options?: Options;
  readonly configurations?: Readonly<Record<string, Options>>;
}

interface Project {
  readonly projectType?: string;
  readonly root?: string;
  readonly architect?: Readonly<Record<string, Target>>;
  readonly targets?: Readonly<Record<string, Target>>;
}

type Projects = Readonly<Record<string, Project>>;

const parse = (text: string) => parseJson(text, 'angular.json');

function chooseApplication(projects: Projects, wanted: string | undefined): string {
  const applications = Object.keys(projects).filter((name) => projects[name].projectType === 'application');
  if (wanted ? applications.includes(wanted) : applications.length === 1) return wanted ?? applications[0];
  if (!applications.length) {
    throw new SchematicsException(
      'This workspace has no application. Run "ng add ngx-pdf-lens" in the one that will show the viewer.',
    );
  }
  const cause = !wanted
    ? 'This workspace has several applications.'
    : wanted in projects
      ? `"${wanted}" is not an application.`
      : `There is no project "${wanted}".`;
  throw new SchematicsException(`${cause} Pass --project with one of: ${applications.join(', ')}.`);
}

/** A configuration's list replaces the target's, so each one that has a list needs the entry too. */
function assetLists(target: Target, path: JSONPath): JSONPath[] {
  const overriding = Object.entries(target.configurations ?? {}).filter(([, { assets }]) => assets);
  return [
    [...path, 'options', 'assets'],
    ...overriding.map(([name]) => [...path, 'configurations', name, 'assets']),
  ];
}

/** An entry that the app has changed, say to another output, counts. */
function entryFor({ input }: Asset, list: Node | undefined): Node | undefined {
  return list?.children?.find((entry) =>
    `/${findNodeAtLocation(entry, ['input'])?.value}`.replace(/\/$/, '').endsWith(`/${input}`),
  );
}

function outputIn(list: Node | undefined): string {
  const own = entryFor(OWN, list);
  return String((own && findNodeAtLocation(own, ['output'])?.value) ?? 'ngx-pdf-lens').replace(/\/$/, '');
}

function addEntry(text: string, list: JSONPath, asset: Asset): string {
  const root = parse(text);
  const output = [outputIn(findNodeAtLocation(root, list)), asset.output].filter(Boolean).join('/');
  const entry = `{ "glob": "${asset.glob}", "input": "${asset.input}", "output": ${JSON.stringify(output)} }`;
  let path = list;
  let item = entry;
  let type = 'array';
  let parent: Node | undefined;
  // Whatever is missing on the way to the list is created with it.
  while (!(parent = findNodeAtLocation(root, path))) {
    item = `"${path.at(-1)}": ${type === 'array' ? `[${item}]` : `{ ${item} }`}`;
    path = path.slice(0, -1);
    type = 'object';
  }
  if (parent.type !== type)
    throw new SchematicsException(`${path.join('.')} in angular.json must be an ${type}.`);
  return entryFor(asset, parent) ? text : prepend(text, parent, item);
}

const projectsIn = (text: string) => (getNodeValue(parse(text)) as { projects?: Projects }).projects ?? {};

export const applicationOf = (text: string, wanted: string | undefined) =>
  chooseApplication(projectsIn(text), wanted);

/** Where the application's service worker may be configured, and the folder of the build that has the viewer's assets. */
export function serviceWorkerOf(
  text: string,
  wanted: string | undefined,
): { paths: string[]; folder: string } {
  const name = applicationOf(text, wanted);
  const project = projectsIn(text)[name];
  const key = project.targets ? 'targets' : 'architect';
  const { options = {}, configurations = {} } = project[key]?.['build'] ?? {};
  const named = [options, ...Object.values(configurations)]
    .flatMap(({ serviceWorker, ngswConfigPath }) => [serviceWorker, ngswConfigPath])
    .filter((path) => typeof path === 'string');
  const list = findNodeAtLocation(parse(text), ['projects', name, key, 'build', 'options', 'assets']);
  return {
    paths: named.length ? [...new Set(named)] : [`${project.root ?? ''}/ngsw-config.json`],
    folder: outputIn(list).replace(/^\.?\//, ''),
  };
}

/** The text of angular.json, with the viewer's assets wherever the application lists its own. */
export function withAssets(text: string, wanted: string | undefined, more: readonly Asset[]): string {
  const projects = projectsIn(text);
  const name = chooseApplication(projects, wanted);
  const key = projects[name].targets ? 'targets' : 'architect';
  const { build, test } = projects[name][key] ?? {};
  if (!build) {
    throw new SchematicsException(
      `"${name}" has no build target. Have its build copy node_modules/ngx-pdf-lens/assets to ngx-pdf-lens/.`,
    );
  }
  const path = ['projects', name, key];
  const lists = [
    ...assetLists(build, [...path, 'build']),
    // The unit-test builder has no list of its own, and refuses one.
    ...(test?.builder?.endsWith(':karma') ? assetLists(test, [...path, 'test']) : []),
  ];
  let result = text;
  for (const list of lists) for (const asset of [OWN, ...more]) result = addEntry(result, list, asset);
  return result;
}
