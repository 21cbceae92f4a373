import { setTimeout } from 'node:timers/promises';

/** Generous, as it costs nothing while tests pass, and a loaded machine must not fail them. */
export const PATIENCE_MS = 90_000;

/** Tries `attempt` until it no longer throws, and gives its result. */
export async function eventually<Result>(attempt: () => Result | PromiseLike<Result>): Promise<Result> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(50);
    }
  }
}
