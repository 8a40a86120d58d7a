import { test as teardown } from '@playwright/test';
import { rmSync } from 'node:fs';
import { SCRATCH } from './support/apps';

teardown('remove the apps', () => rmSync(SCRATCH, { recursive: true, force: true }));
