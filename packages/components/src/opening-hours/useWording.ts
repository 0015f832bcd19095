'use client';
import type { Calendar } from '@daybook/core';
import { useMemo } from 'react';
import {
  type HolidayNameOptions,
  type LocaleSettings,
  type Translate,
  useHolidayLabel,
  useLocale,
  useMessages,
} from '../foundation/internal';
import { type HoursText, createHoursText } from './hoursText';
import { openingHoursMessages } from './messages';

/** What is needed to write a calendar's hours and status in the user's language. */
export interface Wording {
  localeSettings: LocaleSettings;
  t: Translate<typeof openingHoursMessages>;
  text: HoursText;
}

export function useWording(calendar: Calendar | undefined, nameOptions?: HolidayNameOptions): Wording {
  const localeSettings = useLocale();
  const t = useMessages('openingHours', openingHoursMessages);
  const labelOf = useHolidayLabel(calendar, nameOptions);
  return useMemo(
    () => ({ localeSettings, t, text: createHoursText(localeSettings, t, labelOf) }),
    [localeSettings, t, labelOf],
  );
}
