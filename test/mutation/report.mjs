// Words the outcome of a run.
const isKilled = ({ status }) => status === 'killed';

export const shareKilled = (mutants) => mutants.filter(isKilled).length / mutants.length;

/** The folder under `src`. The client is one area, because only the editor's tests reach most of it. */
function areaOf({ path }) {
  const [part, , folder, ...rest] = path.split('/');
  return part === 'client' || rest.length === 0 ? part : `${part}/${folder}`;
}

function scoreOf(name, mutants) {
  const count = (accepts) => String(mutants.filter(accepts).length).padStart(4);
  const share = (100 * shareKilled(mutants)).toFixed(1).padStart(5);
  const unreached = count(({ status }) => status === 'not reached');
  return `${name.padEnd(20)}${count(isKilled)} of${count(() => true)} killed, ${share}%,${unreached} not reached`;
}

export function reportOf(mutants, unreliable) {
  const survivors = mutants
    .filter((mutant) => !isKilled(mutant))
    .sort((a, b) => a.path.localeCompare(b.path) || a.line - b.line);
  const inArea = (area) => mutants.filter((mutant) => areaOf(mutant) === area);
  const endless = mutants.filter((mutant) => isKilled(mutant) && /never ends/.test(mutant.error));
  return [
    ...survivors.map(
      ({ path, line, column, status, original, replacement }) =>
        `${path}:${line}:${column} ${status}\n  - ${original}\n  + ${replacement}`,
    ),
    '',
    ...[...unreliable].map(([name, error]) => `Fails without a mutant, so kills none: ${name}\n  ${error}`),
    ...[...new Set(mutants.map(areaOf))].sort().map((area) => scoreOf(area, inArea(area))),
    scoreOf('all', mutants),
    `${endless.length} of the killed never ended`,
  ].join('\n');
}
