import { matchRegex, type RegexJob } from '../src/lib/find/matching/regex';

addEventListener('message', ({ data }: MessageEvent<RegexJob>) => postMessage(matchRegex(data)));
postMessage('ready');
