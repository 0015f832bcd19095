import { createCalendar, intersect } from '@daybook/core';
import { act, render, screen } from '@testing-library/react';
import { type ReactElement, StrictMode, useEffect, useState } from 'react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { SlotPickerProps } from './SlotPicker';
import {
  busyAt,
  form,
  isFormValid,
  picker,
  press,
  show,
  shownMonth,
  submitted,
} from './testing/renderPicker';
import { practice } from './testing/schedules';
import type { SlotRange } from './types';

type Props = Partial<SlotPickerProps>;

const defaultValue = '2026-12-22T10:00';
const FREE = ['2026-12-22T09:00:00.000Z', true];
const STOPPED = ['', false];
const LOAD_TIME = 100;
const atTen = busyAt('2026-12-22T10:00', '2026-12-22T11:00');
const atEleven = busyAt('2026-12-22T11:00', '2026-12-22T12:00');

const field = (): unknown[] => [submitted(), isFormValid()];
const wait = (milliseconds = LOAD_TIME): void => act(() => void vi.advanceTimersByTime(milliseconds));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** An app whose `busy`, all in December, is loaded by range. It drops the old month at once, or in an effect. */
function Booking({ drops, busy = [], ...props }: Props & { drops: string }): ReactElement {
  const [range, setRange] = useState<SlotRange>();
  const [loaded, setLoaded] = useState<SlotRange>();
  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- Apps do, and the picker must cope with it.
    setLoaded(undefined);
    const timer = setTimeout(() => setLoaded(range), LOAD_TIME);
    return () => clearTimeout(timer);
  }, [range]);
  const isLoading = !loaded || (drops === 'at once' && loaded !== range);
  const busyOfMonth = loaded?.from === '2026-12-01' ? busy : [];
  return (
    <form aria-label="Booking">
      {picker({
        defaultValue,
        step: '1h',
        busy: isLoading ? undefined : busyOfMonth,
        isLoading,
        onVisibleRangeChange: setRange,
        ...props,
      })}
    </form>
  );
}

describe.each(['at once', 'in an effect'])('in an app that drops a month’s bookings %s', (drops) => {
  function showInJanuary(props: Props): (more: Props) => void {
    const { rerender } = render(<Booking drops={drops} {...props} />, { wrapper: StrictMode });
    wait();
    press('Next month');
    wait();
    return (more) => rerender(<Booking drops={drops} {...props} {...more} />);
  }

  it('a taken time is never free on the way back to its month', () => {
    const onValidityChange = vi.fn();
    showInJanuary({ busy: atTen, onValidityChange });
    press('Previous month');
    expect(field()).toEqual(STOPPED);
    expect(screen.getByRole('alert')).toHaveTextContent('no longer available');
    wait();
    expect(onValidityChange).not.toHaveBeenCalledWith(true, '');
  });

  it('a free time stays valid while months load', () => {
    const onValidityChange = vi.fn();
    showInJanuary({ busy: atEleven, onValidityChange });
    press('Previous month');
    expect(field()).toEqual(FREE);
    wait();
    expect(onValidityChange.mock.calls).toEqual([
      [false, 'Loading…'],
      [true, ''],
    ]);
  });

  it.each([
    [{ duration: '2h' }, STOPPED],
    [{ buffer: { after: '15m' } }, STOPPED],
    [{ duration: '30m' }, FREE],
    [{ calendar: { ...practice, holidays: [] } }, FREE],
  ])('a time is checked again in its own month after %j', (props, expected) => {
    const update = showInJanuary({ busy: atEleven });
    update(props);
    expect([shownMonth(), field()]).toEqual(['December 2026', STOPPED]);
    wait();
    expect(field()).toEqual(expected);
  });

  it('a time that was left unchecked is shown when the form sends the user to it', () => {
    render(<Booking drops={drops} defaultMonth="2027-01" />);
    wait();
    expect([shownMonth(), field()]).toEqual(['January 2027', STOPPED]);
    act(() => form().querySelector<HTMLElement>('[name="start"]')!.focus());
    wait();
    expect([shownMonth(), field()]).toEqual(['December 2026', FREE]);
  });
});

describe('a value', () => {
  it.each([
    { isLoading: true },
    { isLoading: true, error: 'Not loaded' },
    { isLoading: false, error: 'Not loaded' },
    { onVisibleRangeChange() {}, error: 'Not loaded' },
  ])('stops the form with %j, until its bookings come', (props) => {
    const { update } = show({ defaultValue, ...props });
    expect(field()).toEqual(STOPPED);
    update({ isLoading: false, busy: [] });
    expect(field()).toEqual(FREE);
  });

  it('is valid beside a server’s refusal', () => {
    show({ defaultValue, error: 'Your card was declined' });
    expect(field()).toEqual(FREE);
  });

  it('follows the rules in another month if the app passes all bookings', () => {
    const { update } = show({ defaultValue });
    press('Next month');
    update({ duration: '2h' });
    expect(field()).toEqual(STOPPED);
    update({ duration: '1h' });
    expect([shownMonth(), field()]).toEqual(['January 2027', FREE]);
  });
});

describe('in an app that does not answer a new range', () => {
  const props = { defaultValue, busy: [], onVisibleRangeChange() {} };

  it('a value is checked after a second', () => {
    const { update } = show(props);
    press('Next month');
    wait(1000);
    update({ duration: '30m' });
    expect(field()).toEqual(STOPPED);
    wait(1000);
    expect(field()).toEqual(FREE);
  });

  it('a time on offer is valid at once', () => {
    const onValidityChange = vi.fn();
    show({ ...props, onValidityChange });
    press('Next month');
    press('10:00');
    expect([submitted(), onValidityChange.mock.calls]).toEqual(['2027-01-04T09:00:00.000Z', []]);
  });

  it('a calendar that is compiled in each render lets the user page', () => {
    const compile = (): Props => ({ calendar: intersect([createCalendar(practice), practice]) });
    const { update } = show({ ...props, ...compile() });
    press('Next month');
    wait(1000);
    update(compile());
    expect([shownMonth(), field()]).toEqual(['January 2027', FREE]);
  });
});
