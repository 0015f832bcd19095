'use client';
import { getZone } from '@daybook/core/internal';
import { useState } from 'react';
import {
  type HourCycle,
  type LocaleSettings,
  useDateReader,
  useLocale,
  useTimeZone,
} from '../foundation/internal';
import type { SlotPickerOptions } from './types';

interface ViewerSettings {
  localeSettings: LocaleSettings;
  setHourCycle(hourCycle: HourCycle): void;
  /** The calendar's zone stands in while the viewer's is not known, as on a server. */
  timeZone: string;
  isZoneKnown: boolean;
  setTimeZone(timeZone: string): void;
}

/** The user's own choice in place of a setting. It ends when the app changes that setting. */
function useOverride<Value>(setting: Value): [Value, (value: Value) => void] {
  const [state, setState] = useState({ setting, value: setting });
  if (state.setting !== setting) setState({ setting, value: setting });
  return [state.setting === setting ? state.value : setting, (value) => setState({ setting, value })];
}

/** The zone and the clock in which times are shown, which the user can change. */
export function useViewerSettings(
  { calendar, onTimeZoneChange }: SlotPickerOptions,
  isZoneLocked: boolean,
): ViewerSettings {
  const [hourCycle, setHourCycle] = useOverride(useLocale().hourCycle);
  const appZone = useTimeZone();
  const [userZone, setUserZone] = useOverride(appZone);
  const viewerZone = isZoneLocked ? appZone : userZone;
  const { timeZone: calendarZone } = useDateReader(calendar);
  return {
    localeSettings: useLocale({ hourCycle }),
    setHourCycle,
    timeZone: viewerZone ?? calendarZone,
    isZoneKnown: viewerZone !== undefined,
    setTimeZone(timeZone) {
      // An unknown zone throws here, and not in the next render.
      getZone(timeZone);
      setUserZone(timeZone);
      onTimeZoneChange?.(timeZone);
    },
  };
}
