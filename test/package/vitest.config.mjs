import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.mjs';

// These install from the registry, so `npm test` leaves them out.
export default defineConfig({
  test: { ...base.test, include: ['test/package/*.test.ts'], testTimeout: 300_000, hookTimeout: 900_000 },
});
