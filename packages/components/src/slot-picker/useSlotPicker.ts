'use client';
import type { AllowNull } from '@daybook/core';
import { withoutNullsExcept } from '../foundation/internal';
import type { SlotPickerOptions, SlotPickerState } from './types';
import { useSlotField } from './useSlotField';

/**
 * `SlotPicker` without its markup. The locale, messages and viewer's zone come from `DaybookProvider`.
 * It returns an error of the calendar or of `busy`, and throws a `DaybookError` for any other option that is not valid.
 *
 * @example
 * ```tsx
 * import { useSlotPicker } from 'daybook/components';
 *
 * export function EarliestTimes() {
 *   const { date, slots, select } = useSlotPicker({ calendar: { timeZone: 'Europe/Berlin' }, duration: '1h' });
 *   return (
 *     <fieldset>
 *       <legend>{date}</legend>
 *       {slots.map((slot) => (
 *         <button key={slot.start.getTime()} aria-pressed={slot.isSelected} onClick={() => select(slot)}>
 *           {slot.label} {slot.zoneName}
 *         </button>
 *       ))}
 *     </fieldset>
 *   );
 * }
 * ```
 */
export function useSlotPicker(input: AllowNull<SlotPickerOptions>): SlotPickerState {
  return useSlotField(withoutNullsExcept<SlotPickerOptions>(['value'], input)).picker;
}
