import './generate.mjs';
import { ng } from './lib/workspace.mjs';

ng(['build', 'ngx-pdf-lens']);
