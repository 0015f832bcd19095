'use client';
import type { IsoDate } from '@daybook/core';
import { addMonths, readDate } from '@daybook/core/internal';
import { type ReactElement, type ReactNode, useId, useRef } from 'react';
import {
  type CommonProps,
  type ElementProps,
  ErrorNotice,
  Icon,
  NO_FORM,
  Root,
  TimeZonePicker,
  commonMessages,
  daybookComponent,
  globeIcon,
  unannouncedYear,
  useDisabledFieldset,
  useMergedRef,
  useMessages,
} from '../foundation/internal';
import { zoneLabel } from '../foundation/zoneOptions';
import { SlotChoice, type SlotFieldProps } from './SlotChoice';
import { SlotMonth } from './SlotMonth';
import { SlotTimes } from './SlotTimes';
import type { SlotPickerDay, SlotPickerOptions, SlotPickerSlot, SlotPickerState } from './types';
import { focusColumn } from './useKeepFocus';
import { useSlotField } from './useSlotField';

/** Props of `SlotPicker`. */
export interface SlotPickerProps extends CommonProps, SlotPickerOptions, SlotFieldProps {
  /** A visible label, which also names the picker for screen readers. */
  label?: ReactNode;
  /** Names the zone without offering others, as for an appointment in person. Set the zone with `timeZone`. */
  lockTimeZone?: boolean;
  /** Set to false to leave out the switch between the 12-hour and the 24-hour clock. */
  hourCycleSwitch?: boolean;
  /** Replaces the number of a day in the month. */
  renderDay?(day: SlotPickerDay): ReactNode;
  /** Replaces the text of a time's button. */
  renderSlot?(slot: SlotPickerSlot): ReactNode;
}

function elementPropsOf(props: ElementProps): ElementProps {
  const isForElement = ([name]: [string, unknown]): boolean =>
    /^(className|style|id|dir|aria-.+|data-.+)$/.test(name);
  return Object.fromEntries(Object.entries(props).filter(isForElement));
}

/** Where the times are below the month, as on a phone, they may be off the screen. */
function scrollToTimes(root: Element | null): void {
  const month = root?.querySelector<HTMLElement>('.daybook-slot-month');
  const heading = root?.querySelector<HTMLElement>('.daybook-slot-heading');
  if (month && heading && heading.getBoundingClientRect().top > month.getBoundingClientRect().bottom) {
    heading.scrollIntoView({ block: 'nearest' });
  }
}

function ZoneControl({ picker, isLocked }: { picker: SlotPickerState; isLocked: boolean }): ReactElement {
  return (
    <div className="daybook-slot-zone">
      <Icon path={globeIcon} />
      {isLocked ? (
        <span>{zoneLabel(picker.timeZone)}</span>
      ) : (
        <TimeZonePicker form={NO_FORM} value={picker.timeZone} onChange={picker.setTimeZone} />
      )}
    </div>
  );
}

/** Says so if the month in view may yet get holidays. */
function ProvisionalNote({ picker: { calendar, month } }: { picker: SlotPickerState }): ReactNode {
  const common = useMessages('common', commonMessages);
  if (!calendar || !month) return null;
  const firstDay = readDate(`${month}-01`);
  const year = unannouncedYear(calendar, firstDay, addMonths(firstDay, 1) - 1);
  return year && <p className="daybook-hint">{common('notAnnounced', { year: String(year) })}</p>;
}

/**
 * A month that marks the days with free times, beside the chosen day's times in the viewer's zone.
 *
 * @example
 * ```tsx
 * import { SlotPicker } from 'daybook/components';
 *
 * const practice = { timeZone: 'Europe/Berlin', regions: ['DE-BY'] };
 * const bookings = [{ start: '2026-12-22T10:00', end: '2026-12-22T10:30' }];
 *
 * export const Appointment = () => (
 *   <form action="/book" method="post">
 *     <SlotPicker calendar={practice} duration="30m" notice="2h" busy={bookings} name="start" required />
 *     <button>Book</button>
 *   </form>
 * );
 * ```
 */
export const SlotPicker = /* @__PURE__ */ daybookComponent<SlotPickerProps>(
  'SlotPicker',
  function SlotPicker(props, ref) {
    const { label, lockTimeZone = false, hourCycleSwitch = true, renderDay, renderSlot } = props;
    const { name, form, required, readOnly = false, error, onValidityChange } = props;
    const { picker, submitted, revealUnchecked } = useSlotField(props, { lockTimeZone, readOnly, error });
    const labelId = useId();
    const root = useRef<HTMLDivElement>(null);
    const disabled = useDisabledFieldset(root) || Boolean(props.disabled);

    function chooseDay(date: IsoDate): void {
      picker.selectDate(date);
      scrollToTimes(root.current);
    }

    function focusTimes(): void {
      revealUnchecked();
      focusColumn(root.current?.querySelector<HTMLElement>('.daybook-slot-column'));
    }

    return (
      <Root
        ref={useMergedRef(ref, root)}
        name="slot-picker"
        card
        aria-labelledby={label ? labelId : undefined}
        {...elementPropsOf(props)}
        data-state={picker.status}
        data-disabled={disabled || undefined}
      >
        {label && (
          <p id={labelId} className="daybook-label">
            {label}
          </p>
        )}
        {picker.error ? (
          <ErrorNotice error={picker.error} onRetry={picker.retry} />
        ) : (
          <fieldset className="daybook-slot-body" role="presentation" disabled={disabled}>
            <div className="daybook-slot-calendar">
              {picker.month ? (
                <>
                  <SlotMonth
                    picker={picker}
                    month={picker.month}
                    isDisabled={disabled}
                    onChoose={chooseDay}
                    renderDay={renderDay}
                  />
                  <ProvisionalNote picker={picker} />
                  <ZoneControl picker={picker} isLocked={lockTimeZone} />
                </>
              ) : (
                <span className="daybook-skeleton" />
              )}
            </div>
            <SlotTimes
              picker={picker}
              isReadOnly={readOnly || disabled}
              hasHourCycleSwitch={hourCycleSwitch}
              renderSlot={renderSlot}
            />
          </fieldset>
        )}
        <SlotChoice
          {...{ picker, submitted, name, form, required, disabled, readOnly, error, onValidityChange }}
          onFocus={focusTimes}
        />
      </Root>
    );
  },
  { isField: true },
);
