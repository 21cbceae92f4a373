const NAMES =
  'URL URLSearchParams TextDecoder TextEncoder MessageChannel AbortController Blob crypto performance console ' +
  'atob btoa setTimeout clearTimeout setInterval clearInterval queueMicrotask';

/** What a browser has beyond the language itself, for a `vm` context that has nothing of Node's. */
export function browserGlobals(): object {
  // The last is the switch that `npm run mutate` puts into the source.
  return Object.fromEntries([...NAMES.split(' '), 'isMutantActive'].map((name) => [name, globalThis[name]]));
}
