// Starts the test process, gives it jobs, and replaces it when it hangs or dies.
import { fork } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

/** Each job leaves some memory behind. */
const JOBS_PER_PROCESS = 150;
const PROBE = fileURLToPath(new URL('probe.cjs', import.meta.url));

export class TestProcess {
  #child;
  #events;
  #jobCount = 0;

  constructor({ sandbox, bundle, scratch, mutantCount }) {
    Object.assign(this, { sandbox, bundle, scratch, mutantCount });
  }

  /**
   * Runs `tests` of `file` with the `active` mutants. `timeLimit` gives the milliseconds that may pass once a test has
   * started, or, without an argument, before the first. A result with `stoppedAt` is of a run that did not finish.
   */
  async run({ file, tests, active = {}, timeLimit }) {
    if (++this.#jobCount % JOBS_PER_PROCESS === 0) this.stop();
    if (!this.#child) await this.#start();
    const [child, events] = [this.#child, this.#events];
    const folder = mkdtempSync(join(this.scratch, 'job-'));
    mkdirSync(join(folder, 'tmp'));
    writeFileSync(join(folder, 'visits'), '');
    let timer;
    const result = await new Promise((resolve) => {
      let stoppedAt = tests?.[0] ?? 0;
      const giveUp = (error, isTimeout) => resolve({ tests: [], stoppedAt, error, isTimeout });
      const watch = (index) => {
        stoppedAt = index ?? stoppedAt;
        clearTimeout(timer);
        timer = setTimeout(giveUp, timeLimit(index), 'The test never ends', true);
      };
      events.on('line', (line) => watch(JSON.parse(line).index));
      child.once('message', resolve).once('exit', () => giveUp('The test process died', false));
      watch();
      child.send({ file, tests, active, folder, mutantCount: this.mutantCount }, () => {});
    });
    clearTimeout(timer);
    events.removeAllListeners('line');
    child.removeAllListeners('message').removeAllListeners('exit');
    if (result.stoppedAt !== undefined) this.stop();
    try {
      rmSync(folder, { recursive: true, force: true });
    } catch {
      // A process that a test left is still writing there. The folder goes with the sandbox.
    }
    return result;
  }

  /** Ends the processes that the tests started too. */
  stop() {
    try {
      if (this.#child)
        process.kill(process.platform === 'win32' ? this.#child.pid : -this.#child.pid, 'SIGKILL');
    } catch {
      // They have all ended.
    }
    this.#child = undefined;
  }

  async #start() {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/_proxy$|^XDG_|^XSDLENS_|^NODE_EXTRA_CA_CERTS$/i.test(name),
    );
    const [home, builds] = ['home', 'builds'].map((name) => join(this.scratch, name));
    for (const folder of [home, builds]) mkdirSync(folder, { recursive: true });
    const child = (this.#child = fork(new URL('worker.mjs', import.meta.url), [this.bundle], {
      cwd: this.sandbox,
      detached: true,
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'ipc'],
      env: {
        ...Object.fromEntries(inherited),
        HOME: home,
        XSDLENS_TEST_BUILDS: builds,
        NODE_OPTIONS: `--require ${JSON.stringify(PROBE)}`,
      },
    }));
    this.#events = createInterface(child.stdio[3]);
    let output = '';
    child.stderr.on('data', (text) => (output = (output + text).slice(-2000)));
    await new Promise((resolve, reject) => {
      child.once('message', resolve);
      child.once('close', () => reject(new Error(`The tests cannot be loaded:\n${output}`)));
    });
  }
}
