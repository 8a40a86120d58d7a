export { matchPhrase } from '../lib/find/matching/phrase';
