import type {
  Calendar,
  DateInput,
  DaybookError,
  Definition,
  Duration,
  Instant,
  Interval,
  IsoDate,
  SlotAlign,
  SlotOptions,
} from '@daybook/core';
import type { DaybookSettings, HourCycle } from '../foundation/internal';
import type { DayRange } from '../month-grid/types';

/** A chosen time: its start, or the slot that `onChange` reported. Only the start is read. */
export type SlotValue = Instant | { start: Instant; end?: Instant };

/**
 * The month in view. `from` and `to` are its first and last date. From `start` to `end` is the time for which
 * `busy` must be complete, which is a little longer than the month.
 */
export interface SlotRange extends DayRange, Interval {}

/** Options of `useSlotPicker`. They include those of `calendar.slots`. */
export interface SlotPickerOptions extends SlotOptions, Pick<DaybookSettings, 'holidaySets'> {
  /** A definition or a calendar. While it is `undefined`, the picker is loading. */
  calendar: Definition | Calendar | undefined;
  /** `'opening'` by default, which keeps the times the same as the clock moves on. */
  align?: SlotAlign;
  /** The least time from now to a slot's start. It is time on the clock, so `'1d'` is 24 hours. */
  notice?: Duration;
  /** The first date with slots, in the calendar's zone. */
  min?: DateInput;
  /** The last date with slots, in the calendar's zone. */
  max?: DateInput;
  /** How many days after today have slots. No limit by default. */
  daysAhead?: number;
  /** Takes this instant as the present instead of following the clock, on the server too. */
  now?: Instant;
  /** Set it while `busy` loads. No time is offered until then, and a value that is not yet checked stops the form. */
  isLoading?: boolean;
  value?: SlotValue | null;
  defaultValue?: SlotValue | null;
  /** Called with the chosen slot, or with `null` when the choice is cleared, as by a form's reset. */
  onChange?(slot: Interval | null): void;
  /** The month in view, as `YYYY-MM` or as any date in it. */
  month?: DateInput;
  /** By default the month of the value, or else of the first free time. */
  defaultMonth?: DateInput;
  /** Called with `YYYY-MM` when the user goes to another month. */
  onMonthChange?(month: string): void;
  /** Called at the start and whenever the range changes. Load `busy` for it. */
  onVisibleRangeChange?(range: SlotRange): void;
  /** Called when the user chooses another zone. */
  onTimeZoneChange?(timeZone: string): void;
}

/** Whether a slot can be booked. A `'passed'` one is in the past or within the notice. */
export type SlotAvailability = 'free' | 'unavailable' | 'passed';

/** A slot as the picker shows it. */
export interface SlotPickerSlot extends Interval {
  /** Its start on the viewer's clock: "9:30 AM". */
  label: string;
  /** Tells apart the times that a clock change repeats: "EDT" or "EST". Otherwise empty. */
  zoneName: string;
  /** How many more can book it, if `capacity` is above 1. */
  placesLeft: number | undefined;
  isSelected: boolean;
  /** Only the chosen slot stays in the list once it is not free. */
  availability: SlotAvailability;
}

/** A date of the month in view, in the viewer's zone. */
export interface SlotPickerDay {
  date: IsoDate;
  /** The free slots that start on it. */
  slots: readonly Interval[];
}

/** The chosen slot. */
export interface ChosenSlot extends Interval {
  /** Do not book it unless this is `'free'`. */
  availability: SlotAvailability;
  /** "Tue, Dec 22, 9:30 AM – 10:00 AM". */
  text: string;
}

/** What `useSlotPicker` returns. */
export interface SlotPickerState {
  /** `'pending'` while the holidays or `busy` load, and on a server without `now`. */
  status: 'pending' | 'success' | 'error';
  isLoading: boolean;
  error: DaybookError | null;
  /** Loads the holidays again after a failure. */
  retry(): void;
  calendar: Calendar | undefined;
  /** Today in the viewer's zone. */
  today: IsoDate | undefined;
  /** The first date that can have slots, in the viewer's zone. */
  min: IsoDate | undefined;
  /** The last one. */
  max: IsoDate | undefined;
  /** The month in view, as `YYYY-MM`, once it is known. */
  month: string | undefined;
  canPageBack: boolean;
  canPageForward: boolean;
  /** Moves by a signed number of months. */
  page(months: number): void;
  /** Shows a month, given as `YYYY-MM`. */
  showMonth(month: string): void;
  /** Every date of the month. Empty until the status is `'success'`. */
  days: readonly SlotPickerDay[];
  /** The date whose times are shown. It is `undefined` if the month has none. */
  date: IsoDate | undefined;
  /** Shows a date's times, and its month. */
  selectDate(date: DateInput): void;
  /** If the month has no free time: the next date that has one, within two years. */
  nextFreeDate: IsoDate | undefined;
  /** The times of `date`. */
  slots: readonly SlotPickerSlot[];
  /** It is `null` too until the chosen time can be checked: while the calendar or that time's bookings are missing. */
  value: ChosenSlot | null;
  /** Whether a start is chosen, even if `value` cannot describe it yet. */
  hasValue: boolean;
  /** Chooses a slot, or none. */
  select(slot: SlotValue | null): void;
  /** Goes back to `defaultValue`. It does nothing to a controlled `value`. */
  reset(): void;
  /** The zone in which dates and times are shown. */
  timeZone: string;
  setTimeZone(timeZone: string): void;
  hourCycle: HourCycle;
  setHourCycle(hourCycle: HourCycle): void;
}
