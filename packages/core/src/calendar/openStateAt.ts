import { covers } from '../schedule/coverage';
import { yearOf } from '../time/days';
import { DAY } from '../time/units';
import { limitWork } from '../work';
import type { Calendar } from './Calendar';
import { partsOf } from './calendarParts';

/** Whether a calendar is open, and its next closing or opening. */
export interface OpenState {
  isOpen: boolean;
  until: Date | null;
}

/** Long enough for a weekend with a holiday or two. */
const NEAR_FUTURE = 5 * DAY;

function findOpenState(calendar: Calendar, time: number): OpenState {
  const { schedule, zone } = partsOf(calendar);
  const horizon = time + NEAR_FUTURE;
  const isCovered = (instant: number): boolean => covers(schedule.coverage, yearOf(zone.dayOf(instant)));
  if (isCovered(time) && isCovered(horizon)) {
    const [opening = horizon, closing = horizon] = limitWork(() => schedule.hoursIn(time, horizon, 'hours'));
    const isOpen = opening <= time;
    const until = isOpen ? closing : opening;
    if (until < horizon) return { isOpen, until: new Date(until) };
  }
  const isOpen = calendar.isWorkingTime(time);
  return { isOpen, until: isOpen ? calendar.nextClosing(time) : calendar.nextOpening(time) };
}

/** A component asks about each instant twice: for its text, and for when that text will change. */
const lastAnswers = /* @__PURE__ */ new WeakMap<Calendar, { time: number; state: OpenState }>();

/**
 * The answers of `isWorkingTime` and of `nextClosing` or `nextOpening`. Those index a whole year first, which is
 * most of the cost where each of many calendars is asked once. This reads the next few days, if they suffice.
 */
export function openStateAt(calendar: Calendar, time: number): OpenState {
  const last = lastAnswers.get(calendar);
  const state = last?.time === time ? last.state : findOpenState(calendar, time);
  lastAnswers.set(calendar, { time, state });
  // The date reaches the app, which may change it.
  return { isOpen: state.isOpen, until: state.until && new Date(state.until) };
}
