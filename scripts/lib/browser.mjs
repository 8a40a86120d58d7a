import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './workspace.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) =>
    process.env[name] ? join(process.env[name], 'Google/Chrome/Application/chrome.exe') : [],
  ),
];

export function installedChrome() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return process.env.CHROME_BIN || [...onPath, ...USUAL_PLACES].find(existsSync);
}

export const canInstallDebianPackages = () => process.getuid?.() === 0 && existsSync('/etc/debian_version');

export function installDebianPackages(...names) {
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...names], {
    DEBIAN_FRONTEND: 'noninteractive',
  });
}

/** The path of a Chrome or Chromium, which is installed first if there is none. */
export async function ensureChrome() {
  if (!installedChrome() && canInstallDebianPackages()) {
    // Without a CJK font, text that a PDF does not embed has no glyphs to show.
    installDebianPackages('chromium', 'fonts-liberation', 'fonts-noto-cjk');
  }
  if (installedChrome()) return installedChrome();
  const { chromium } = await import('@playwright/test');
  if (!existsSync(chromium.executablePath()))
    run(process.execPath, ['node_modules/@playwright/test/cli.js', 'install', 'chromium']);
  return chromium.executablePath();
}
