import { TitledError } from './error';

export const isOffline = () => navigator.onLine === false;

/** For a part of the viewer that is deployed, but out of reach. */
export function offlineError(subject: string, cause?: unknown): TitledError {
  const reason = isOffline() ? 'the browser is offline' : 'its server does not answer';
  const remedy = "To work offline, the app's service worker has to cache the viewer's files.";
  const message = `${subject} could not be loaded, since ${reason}. ${remedy}`;
  return new TitledError('assets-missing', message, 'errorOffline', cause);
}
