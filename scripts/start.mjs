import './generate.mjs';
import { ng } from './lib/workspace.mjs';

ng(['serve', 'showcase', ...process.argv.slice(2)]);
