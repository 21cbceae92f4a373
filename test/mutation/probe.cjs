// Loaded first in the test process and in each Node process that it starts. It switches mutants on and counts visits.
/* eslint-disable @typescript-eslint/no-require-imports -- `--require` takes only CommonJS. */
const { appendFileSync, existsSync, writeFileSync } = require('node:fs');
const { Server, Socket } = require('node:net');

let job;
let visits, reported, limits;
let isReportDue = false;

/** `active` has the most visits that each active mutant may get, by id. More than that is an endless loop. */
function start(given) {
  job = given;
  [visits, reported, limits] = [0, 0, 0].map(() => new Float64Array(job.mutantCount));
  for (const [id, limit] of Object.entries(job.active)) limits[id] = limit;
}

/** Adds the visits since the last report to a file that all the job's processes share. */
function report() {
  isReportDue = false;
  let text = '';
  for (let id = 0; id < visits.length; id++) {
    if (visits[id] > reported[id]) text += `${id} ${visits[id] - reported[id]}\n`;
  }
  reported.set(visits);
  try {
    if (text) appendFileSync(`${job.folder}/visits`, text);
  } catch {
    // The job is over, or a test has limited the size of this process's files.
  }
}

globalThis.isMutantActive = (id) => {
  visits[id]++;
  if (!isReportDue) {
    isReportDue = true;
    setImmediate(report).unref();
  }
  if (limits[id] === 0) return false;
  if (visits[id] > limits[id]) throw new Error('The mutant never ends');
  return true;
};

if (process.env.XSDLENS_MUTATION_JOB) {
  start(JSON.parse(process.env.XSDLENS_MUTATION_JOB));
  process.on('exit', report);
}

// A mutant may remove the check that keeps an address from being asked, so only the tests' own servers can be reached.
const { listen } = Server.prototype;
Server.prototype.listen = function (...args) {
  this.prependOnceListener('listening', () => writeFileSync(`${job.folder}/port-${this.address().port}`, ''));
  return listen.apply(this, args);
};
const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const { port, host } = typeof first === 'object' ? first : { port: first, host: second };
  const isLocal = typeof host !== 'string' || ['localhost', '127.0.0.1', '::1'].includes(host);
  if (isLocal && existsSync(`${job.folder}/port-${port}`)) return connect.apply(this, args);
  this.connecting = true;
  const error = Object.assign(new Error(`connect ECONNREFUSED ${host}:${port}`), { code: 'ECONNREFUSED' });
  setImmediate(() => this.destroy(error));
  return this;
};

module.exports = { start, report };
