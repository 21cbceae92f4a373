import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { builtSource, FAKE_PACKAGES } from './test/support/built-source.js';
import './test/support/time-zone.mjs';

/** Starting a process costs more as its parent's heap grows. And with short files last, all workers end together. */
class ProcessesFirst extends BaseSequencer {
  async sort(files) {
    const startsProcesses = ({ moduleId }) => /test\/(?:cli|protocol)\/(?!at-scale)[^/]+$/.test(moduleId);
    return (await super.sort(files)).sort((a, b) => startsProcesses(b) - startsProcesses(a));
  }
}

export default defineConfig({
  plugins: [builtSource()],
  test: {
    include: ['test/{unit,protocol,cli,mutation}/**/*.test.ts'],
    alias: FAKE_PACKAGES,
    globalSetup: 'test/support/global-setup.ts',
    // Test files share a process, and with it the loaded and compiled source. A test undoes what it stubs.
    isolate: false,
    maxWorkers: '100%',
    sequence: { sequencer: ProcessesFirst },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
