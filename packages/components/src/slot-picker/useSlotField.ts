'use client';
import type { Interval } from '@daybook/core';
import { formatDay, getZone, toInterval } from '@daybook/core/internal';
import { useCalendar } from '@daybook/react';
import { identityKey } from '@daybook/react/internal';
import { useEffect, useMemo, useRef } from 'react';
import { formatInstant, useEvent, useMessages } from '../foundation/internal';
import { slotPickerMessages } from './messages';
import { describeSlot, zoneNameIfRepeated } from './slotText';
import type { ChosenSlot, SlotPickerOptions, SlotPickerSlot, SlotPickerState, SlotValue } from './types';
import { useAvailability } from './useAvailability';
import { useChosenStart } from './useChosenStart';
import { useLoadedRange } from './useLoadedRange';
import { useOpeningMonth } from './useOpeningMonth';
import { useSlotMonth } from './useSlotMonth';
import { useSlotSearch } from './useSlotSearch';
import { useViewerSettings } from './useViewerSettings';

/** A day's slots in order, with the chosen one among them even if it is no longer free. */
function withChosen(slots: readonly Interval[], chosen: Interval | null): readonly Interval[] {
  if (!chosen) return slots;
  const start = chosen.start.getTime();
  return [
    ...slots.filter((slot) => slot.start.getTime() < start),
    chosen,
    ...slots.filter((slot) => slot.start.getTime() > start),
  ];
}

/** Whether `busy` has every booking that could take the chosen slot. */
function hasBookings(
  options: SlotPickerOptions,
  error: string | undefined,
  isInLoadedRange: boolean,
): boolean {
  const { busy, isLoading, onVisibleRangeChange } = options;
  // An app that loads its bookings, and has an error in their place, has failed to load them.
  if (error && !busy && (onVisibleRangeChange || isLoading !== undefined)) return false;
  return onVisibleRangeChange ? isInLoadedRange : !isLoading;
}

/** The props of `SlotPicker` that bear on its state, and that `useSlotPicker` does not take. */
interface FieldSettings {
  lockTimeZone?: boolean;
  readOnly?: boolean;
  error?: string;
}

interface SlotField {
  picker: SlotPickerState;
  /** The start that the form gets, if any. */
  submitted: Date | undefined;
  /** Shows the month of a time that waits for its bookings, so that the app loads them. */
  revealUnchecked(): void;
}

/** The state behind both `SlotPicker` and `useSlotPicker`. */
export function useSlotField(options: SlotPickerOptions, field: FieldSettings = {}): SlotField {
  const { lockTimeZone = false, readOnly = false } = field;
  const t = useMessages('slotPicker', slotPickerMessages);
  const {
    calendar,
    error: calendarError,
    retry,
  } = useCalendar(options.calendar, { holidaySets: options.holidaySets });
  const { localeSettings, timeZone, isZoneKnown, setTimeZone, setHourCycle } = useViewerSettings(
    options,
    lockTimeZone,
  );
  const {
    search,
    error: searchError,
    rulesKey,
    checkKey,
    busyKey,
  } = useSlotSearch(options, calendar, timeZone);
  const error = calendarError ?? searchError;
  const { start, revision, setValue } = useChosenStart(options, search?.duration);

  const dayOf = (time: number): number => getZone(timeZone).dayOf(time);
  const chosenDay = start === undefined ? undefined : dayOf(start);
  const chosenDate = chosenDay === undefined ? undefined : formatDay(chosenDay);
  const openingMonth = useOpeningMonth(
    search,
    [calendar && identityKey(calendar), rulesKey, timeZone].join(),
    !options.isLoading && !options.onVisibleRangeChange,
  );
  const { range, ...view } = useSlotMonth({ options, search, timeZone, chosenDay, openingMonth });
  const { days, date, selectDate } = view;

  // The view follows a value that the parent sets, and a value whose date moves with the zone.
  const followKey = `${revision} ${timeZone}`;
  const followed = useRef(followKey);
  useEffect(() => {
    if (followed.current !== followKey && chosenDate) selectDate(chosenDate);
    followed.current = followKey;
  }, [followKey, chosenDate, selectDate]);

  const loadedRange = useLoadedRange(options, range, isZoneKnown, busyKey);
  const isInLoadedRange =
    start !== undefined && loadedRange !== undefined && search?.canCheck(start, loadedRange) === true;
  const { availability: checked, markOffered } = useAvailability({
    search,
    start,
    checkKey,
    isBusyComplete: hasBookings(options, field.error, isInLoadedRange),
    isInView: days.some((day) => day.date === chosenDate),
  });
  // A read-only time is an appointment that exists, so it may well be among the bookings or in the past.
  const availability = readOnly ? 'free' : checked;

  const revealUnchecked = useEvent(() => {
    if (options.onVisibleRangeChange && search && chosenDate && !availability) selectDate(chosenDate);
  });
  // Only a change of the rules moves the view. At the start, the app's `month` or `defaultMonth` holds.
  const lastCheckKey = useRef<string>(undefined);
  useEffect(() => {
    if (!search) return;
    if ((lastCheckKey.current ?? checkKey) !== checkKey) revealUnchecked();
    lastCheckKey.current = checkKey;
  }, [search, checkKey, revealUnchecked]);

  const value = useMemo((): ChosenSlot | null => {
    if (!search || start === undefined || !availability) return null;
    const slot = toInterval(start, start + search.duration);
    return {
      ...slot,
      availability,
      text: describeSlot(localeSettings, t, slot, timeZone, search.today),
    };
  }, [search, start, availability, localeSettings, timeZone, t]);

  const slots = useMemo((): SlotPickerSlot[] => {
    const day = days.find((each) => each.date === date);
    if (!search || !day) return [];
    const countPlaces = search.placeCounter();
    return withChosen(day.slots, date === chosenDate ? value : null).map((slot) => {
      const slotAvailability = slot === value ? value.availability : 'free';
      return {
        start: slot.start,
        end: slot.end,
        label: formatInstant(localeSettings, slot.start, timeZone),
        zoneName: zoneNameIfRepeated(localeSettings, slot.start, timeZone),
        placesLeft: slotAvailability === 'free' ? countPlaces(slot) : undefined,
        isSelected: slot === value,
        availability: slotAvailability,
      };
    });
  }, [search, days, date, chosenDate, value, localeSettings, timeZone]);

  const select = useEvent((slot: SlotValue | null) => {
    const nextStart = setValue(slot);
    if (nextStart === undefined) return;
    if (days.some((day) => day.slots.some((each) => each.start.getTime() === nextStart)))
      markOffered(nextStart);
    selectDate(nextStart);
  });
  const reset = useEvent(() => {
    if (options.value === undefined) select(options.defaultValue ?? null);
  });

  const isLoading = !error && days.length === 0;
  const statusWithoutError = isLoading ? 'pending' : 'success';
  const picker: SlotPickerState = {
    status: error ? 'error' : statusWithoutError,
    isLoading,
    error,
    retry,
    calendar,
    ...view,
    slots,
    value,
    hasValue: start !== undefined,
    select,
    reset,
    timeZone,
    setTimeZone,
    hourCycle: localeSettings.hourCycle,
    setHourCycle,
  };
  const isSubmitted = start !== undefined && (readOnly || value?.availability === 'free');
  return { picker, submitted: isSubmitted ? new Date(start) : undefined, revealUnchecked };
}
