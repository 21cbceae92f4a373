import { NO_PREFIXES, type SimpleType } from '../datatypes/simple-type.js';
import { fieldsAt } from '../dates/epochs.js';
import { DatePart, has, NO_TIME, type DateReading } from '../dates/fields.js';
import { layoutsToWrite } from '../dates/layouts/index.js';
import { writeDate } from '../dates/writing.js';
import { formatOffset, localClock, type LocalTime } from '../dates/zones.js';
import type { Binding } from '../typing/typing.js';

interface PresentValue {
  readonly label: 'Now' | 'Today';
  readonly text: string;
}

/** Now and today, as far as a field can hold them, in its own spelling and by its own rule for timezones. */
export function presentValues(binding: Pick<Binding, 'type' | 'demands'>, time: LocalTime): PresentValue[] {
  const { type, demands = [] } = binding;
  const layouts = layoutsToWrite(type);
  const forms = layouts.flatMap((layout) => layout.forms);
  const types: SimpleType[] = [
    type,
    ...demands.flatMap((demand) => (demand.rule === 'narrower' ? demand.type() : [])),
  ];
  const offer = (label: PresentValue['label'], dates: DateReading[]) =>
    dates
      .flatMap((date) => writeDate(date, layouts))
      .filter(({ text }) => types.every((each) => !each.check(text, NO_PREFIXES)))
      .slice(0, 1)
      .map(({ text }) => ({ label, text }));

  const { timezone } = localClock(time);
  const seconds = Math.floor(time.now.getTime() / 1000);
  const zoneless = { ...fieldsAt(seconds, timezone), doubts: [] };
  const utc = { ...fieldsAt(seconds), zone: 'Z', doubts: [] };
  const local = { ...zoneless, zone: formatOffset(timezone) };
  // The first choice that the type's facets accept is offered.
  const choices = {
    utc: [utc],
    forbidden: [zoneless],
    required: timezone === 0 ? [utc, local] : [local, utc],
  };
  const wants = demands.find((demand) => demand.rule === 'timezone')?.wants;
  const nows = wants ? choices[wants] : [...choices.required, zoneless];
  const todays = [zoneless, local].map((date) => ({ ...date, ...NO_TIME }));
  return [
    ...(forms.some(({ fields }) => has(fields, DatePart.Hour)) ? offer('Now', nows) : []),
    ...(forms.some(({ fields }) => !has(fields, DatePart.Hour)) ? offer('Today', todays) : []),
  ];
}
