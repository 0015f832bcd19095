import { MINUTE, type Zone, isObject, refuse, toTime } from '@daybook/core/internal';
import type { SlotPickerOptions } from './types';

const isInterval = (value: unknown): boolean => isObject(value) && value.start != null && value.end != null;

/** Throws a `DaybookError` that names the option, for mistakes that `calendar.slots` would take or not explain. */
export function checkSlotOptions(options: SlotPickerOptions): void {
  const { duration, step, notice, buffer, daysAhead = Infinity } = options;
  if (duration === undefined) refuse('invalid-duration', duration, 'a length such as "30m" as duration');

  // A number is in milliseconds, so a small one was meant as minutes.
  const lengths = { duration, step, notice, 'buffer.before': buffer?.before, 'buffer.after': buffer?.after };
  for (const [name, length] of Object.entries(lengths)) {
    if (typeof length === 'number' && length > 0 && length < MINUTE) {
      refuse('invalid-duration', length, `"${length}m" as ${name} for minutes: a number is in milliseconds`);
    }
  }

  if (daysAhead !== Infinity && !(Number.isInteger(daysAhead) && daysAhead >= 0)) {
    refuse('invalid-argument', daysAhead, 'a whole number from 0 as daysAhead');
  }
}

/** Throws a `DaybookError` unless `busy` is a list of intervals that can be read. */
export function checkBusy(busy: SlotPickerOptions['busy'], zone: Zone): void {
  if (busy === undefined) return;
  if (!Array.isArray(busy)) refuse('invalid-argument', busy, 'a list of { start, end } as busy');
  for (const interval of busy) {
    if (!isInterval(interval)) refuse('invalid-argument', interval, '{ start, end } for each item of busy');
    toTime(interval.start, zone);
    toTime(interval.end, zone);
  }
}
