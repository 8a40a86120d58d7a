import { test as teardown } from '@playwright/test';
import { rmSync } from 'node:fs';
import { SCRATCH } from './support/apps';

teardown('remove the apps', () => {
  teardown.skip(!!process.env['KEEP_APPS'], 'KEEP_APPS is set.');
  rmSync(SCRATCH, { recursive: true, force: true });
});
