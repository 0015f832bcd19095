'use client';
import type { Calendar } from '@daybook/core';
import type { HoursText } from './hoursText';
import { useWording } from './useWording';

/** Writes hours in the current locale and messages. With a calendar, its regions' holidays are translated. */
export const useHoursText = (calendar?: Calendar): HoursText => useWording(calendar).text;
