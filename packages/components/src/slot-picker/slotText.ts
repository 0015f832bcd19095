import type { Interval } from '@daybook/core';
import { DAY, type Zone, formatDay, getZone, yearOf } from '@daybook/core/internal';
import {
  type LocaleSettings,
  type Translate,
  formatDate,
  formatInstant,
  formatInterval,
  intl,
} from '../foundation/internal';
import type { slotPickerMessages } from './messages';

/** Whether the clock shows the same time at another instant, because it is set back. */
function isRepeated(time: number, zone: Zone): boolean {
  const wall = zone.toWall(time);
  return [time - DAY, time + DAY]
    .map((nearby) => wall - zone.spanAt(nearby).offset)
    .some((other) => other !== time && zone.toWall(other) === wall);
}

function shortZoneName({ locale }: LocaleSettings, instant: Date, timeZone: string): string {
  const format = intl(Intl.DateTimeFormat, locale, { timeZone, timeZoneName: 'short' } as const);
  return format.formatToParts(instant).find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

/** The zone's short name at an instant, such as "EDT", if the time of day alone would be ambiguous. */
export const zoneNameIfRepeated = (settings: LocaleSettings, instant: Date, timeZone: string): string =>
  isRepeated(instant.getTime(), getZone(timeZone)) ? shortZoneName(settings, instant, timeZone) : '';

/** A slot's date and times. Across a clock change each end has its zone's name, and a day or more has both dates. */
export function describeSlot(
  settings: LocaleSettings,
  t: Translate<typeof slotPickerMessages>,
  slot: Interval,
  timeZone: string,
  today: number,
): string {
  const zone = getZone(timeZone);
  const [start, end] = [slot.start.getTime(), slot.end.getTime()];

  function withDate(time: number, times: string): string {
    const day = zone.dayOf(time);
    const date = formatDate(settings, formatDay(day), {
      weekday: 'short',
      month: 'short',
      day: 'numeric',
      year: yearOf(day) === yearOf(today) ? undefined : 'numeric',
    });
    return t('slot', { date, times });
  }

  const needsZone =
    zone.spanAt(start).offset !== zone.spanAt(end).offset || isRepeated(start, zone) || isRepeated(end, zone);
  function timeOf(instant: Date): string {
    const time = formatInstant(settings, instant, timeZone);
    return needsZone ? `${time} ${shortZoneName(settings, instant, timeZone)}` : time;
  }

  if (zone.toWall(end) - zone.toWall(start) >= DAY) {
    return `${withDate(start, timeOf(slot.start))} – ${withDate(end, timeOf(slot.end))}`;
  }
  return withDate(
    start,
    needsZone ? `${timeOf(slot.start)} – ${timeOf(slot.end)}` : formatInterval(settings, slot, timeZone),
  );
}
