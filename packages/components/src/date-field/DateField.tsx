'use client';
import { useDateReader } from '../foundation/dateProps';
import { daybookComponent } from '../foundation/daybookComponent';
import { DateFieldView } from './DateFieldView';
import type { DateFieldProps } from './types';
import { useTypedDate } from './useTypedDate';

export type { DateFieldProps };

/**
 * A text field that reads a date as people type it in the locale. `onChange` gets only valid values.
 *
 * @example
 * ```tsx
 * import { DateField } from 'daybook/components';
 *
 * export const SeasonStart = () => <DateField label="Season starts" name="start" accepts="month-day" />;
 * ```
 */
export const DateField = /* @__PURE__ */ daybookComponent<DateFieldProps, HTMLInputElement>(
  'DateField',
  function DateField(props, ref) {
    return <DateFieldView {...props} ref={ref} field={useTypedDate(props, useDateReader())} />;
  },
  { isField: true },
);
