import { INSPECT } from '../../text/inspect.js';
import { wrongType } from '../../arguments.js';
import { AtomicValue } from '../atomic-value.js';
import { DateTimeValue } from './date-time.js';

/** A source of the current dateTime, which a run or a test can stop. */
export class Clock {
  /** The system's time, in the system's timezone. */
  static readonly system = new Clock(undefined);

  private readonly stoppedAt: DateTimeValue | undefined;

  private constructor(at: DateTimeValue | undefined) {
    if (at !== undefined && !(at instanceof AtomicValue)) throw wrongType('a DateTimeValue', at);
    this.stoppedAt = at?.castTo('dateTimeStamp');
  }

  /** A clock that always shows `at`, which needs a timezone; by default, the moment of this call. */
  static fixed(at = DateTimeValue.now()): Clock {
    return new Clock(at);
  }

  /** The clock's timezone in minutes, for use as an implicit timezone. */
  get timezone(): number {
    return this.now().timezone!;
  }

  now(): DateTimeValue {
    return this.stoppedAt ?? DateTimeValue.now();
  }

  /** @internal */
  [INSPECT](): string {
    return this.stoppedAt ? `Clock.fixed(${this.stoppedAt.toString()})` : 'Clock.system';
  }
}
