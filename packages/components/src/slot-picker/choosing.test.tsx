import { act, fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { alwaysOpen } from '../opening-hours/testing/schedules';
import type { SlotPickerProps } from './SlotPicker';
import {
  busyAt,
  day,
  form,
  isFormValid,
  picker,
  press,
  show,
  shownDate,
  shownMonth,
  slot,
  submitted,
  times,
} from './testing/renderPicker';
import { practice } from './testing/schedules';

afterEach(() => {
  vi.useRealTimers();
});

describe('a chosen time', () => {
  const busy = busyAt('2026-12-21T10:30', '2026-12-21T11:00');

  it('that becomes busy is flagged and not submitted, until another is chosen', () => {
    const onValidityChange = vi.fn();
    const { update } = show({ onValidityChange });
    press('10:00');
    update({ busy });
    const message = 'Mon, Dec 21, 10:00–11:00 is no longer available. Choose another time.';
    expect(screen.getByRole('alert')).toHaveTextContent(message);
    expect(screen.getByRole('button', { name: '10:00' })).toHaveAttribute('aria-disabled', 'true');
    expect([submitted(), isFormValid()]).toEqual(['', false]);

    press('11:00');
    expect(times()).not.toContain('10:00');
    expect([submitted(), isFormValid()]).toEqual(['2026-12-21T10:00:00.000Z', true]);
    expect(onValidityChange.mock.calls).toEqual([
      [false, message],
      [true, ''],
    ]);
  });

  it('stays flagged while the app has dropped its month’s bookings', () => {
    const { update } = show({ defaultValue: '2026-12-21T10:00', busy });
    update({ busy: [], isLoading: true });
    expect(submitted()).toBe('');
    update({ busy });
    press('Next month');
    update({ busy: [] });
    expect(submitted()).toBe('');
    press('Previous month');
    expect(submitted()).toBe('2026-12-21T09:00:00.000Z');
  });

  it('is flagged as the clock enters its notice', () => {
    vi.useFakeTimers({ now: new Date('2026-12-21T08:58+01:00') });
    show({ now: undefined, notice: '1h' });
    press('10:00');
    act(() => vi.advanceTimersByTime(120_000));
    expect(submitted()).toBe('2026-12-21T09:00:00.000Z');
    act(() => vi.advanceTimersByTime(1));
    expect(screen.getByRole('alert')).toHaveTextContent('It is too late to book Mon, Dec 21, 10:00–11:00');
    expect(submitted()).toBe('');
  });

  it.each(['2026-12-21T10:07', '2026-12-25T10:00', '2020-01-06T10:00'])(
    'is not submitted if it is %s, which is not offered',
    (value) => {
      show({ value });
      expect([submitted(), isFormValid(), shownMonth()]).toEqual(['', false, 'December 2026']);
    },
  );

  it.each([
    ['2026-12-21T12:00', '14h', 'Mon, Dec 21, 12:00–02:00'],
    ['2026-12-21T12:00', '24h', 'Mon, Dec 21, 12:00 – Tue, Dec 22, 12:00'],
    ['2026-12-31T12:00', '26h', 'Thu, Dec 31, 12:00 – Fri, Jan 1, 2027, 14:00'],
    ['2027-03-27T12:00', '23h', 'Sat, Mar 27, 2027, 12:00 GMT+1 – Sun, Mar 28, 2027, 12:00 GMT+2'],
  ])('from %s for %s reads "%s"', (value, duration, text) => {
    show({ calendar: alwaysOpen, step: '1h', value, duration });
    expect(screen.getByRole('status').textContent).toBe(text);
  });

  it('is reported again when the duration changes its end', () => {
    const { onChange, update } = show({ defaultValue: '2026-12-21T09:00' });
    update({ duration: '2h' });
    expect(onChange.mock.calls).toEqual([[slot('2026-12-21T08:00Z', '2026-12-21T10:00Z')]]);
  });
});

describe('a parent', () => {
  it('sets the value, and the view follows it', () => {
    const { onChange, update } = show({ value: null });
    press('10:00');
    expect([submitted(), onChange.mock.calls.length]).toEqual(['', 1]);
    update({ value: slot('2027-02-02T13:00Z', '2027-02-02T14:00Z') });
    expect([shownDate(), submitted()]).toEqual(['2027-02-02', '2027-02-02T13:00:00.000Z']);
    update({ value: undefined });
    expect([shownDate(), submitted()]).toEqual(['2027-02-02', '']);
  });

  it('may answer late, and no step is lost or undone', () => {
    vi.useFakeTimers();
    function Late() {
      const [value, setValue] = useState<SlotPickerProps['value']>(null);
      const [month, setMonth] = useState('2026-12');
      return picker({
        value,
        month,
        onChange: (next) => setTimeout(() => setValue(next), 100),
        onMonthChange: (next) => setTimeout(() => setMonth(next), 100),
      });
    }
    const wait = (milliseconds: number) => act(() => vi.advanceTimersByTime(milliseconds));
    render(<Late />);
    press('10:00');
    fireEvent.click(day('2026-12-23'));
    wait(100);
    expect(shownDate()).toBe('2026-12-23');
    expect(screen.getByRole('status')).toHaveTextContent('Mon, Dec 21, 10:00');

    press('Next month');
    wait(30);
    press('Next month');
    for (let step = 0; step < 10; step++) wait(30);
    expect(shownMonth()).toBe('February 2027');
  });
});

describe('in a form', () => {
  it('is required, and says so once the form is refused', () => {
    show({ required: true });
    expect(screen.queryByRole('alert')).toBeNull();
    act(() => void form().reportValidity());
    expect(screen.getByRole('alert')).toHaveTextContent('Choose a time');
    press('09:00');
    expect([screen.queryByRole('alert'), isFormValid()]).toEqual([null, true]);
  });

  it.each([
    [undefined, '', null],
    ['2026-12-22T09:00', '2026-12-22T08:00:00.000Z', slot('2026-12-22T08:00Z', '2026-12-22T09:00Z')],
  ])('is reset to %s', (defaultValue, text, reported) => {
    const { onChange } = show({ defaultValue });
    press('15:00');
    act(() => form().reset());
    expect(submitted()).toBe(text);
    expect(onChange).toHaveBeenLastCalledWith(reported);
  });

  it.each([
    [{ disabled: true }, null],
    [{ readOnly: true }, '2026-12-21T08:00:00.000Z'],
  ])('cannot be changed with %j', (props, text) => {
    const { onChange } = show({ defaultValue: '2026-12-21T09:00', ...props });
    press('10:00');
    expect([onChange.mock.calls, submitted()]).toEqual([[], text]);
  });

  it.each([
    { busy: busyAt('2026-12-22T10:00', '2026-12-22T11:00') },
    { now: '2026-12-23T08:00' },
    { isLoading: true },
    { calendar: undefined },
  ])('submits a read-only value without a warning, with %j', (props) => {
    const onValidityChange = vi.fn();
    show({ readOnly: true, required: true, defaultValue: '2026-12-22T10:00', onValidityChange, ...props });
    expect([submitted(), isFormValid()]).toEqual(['2026-12-22T09:00:00.000Z', true]);
    expect(screen.queryByRole('alert')).toBeNull();
    expect(document.querySelector('.daybook-slot:not([data-availability="free"])')).toBeNull();
    expect(onValidityChange).not.toHaveBeenCalled();
  });

  it('stops it while a value cannot be checked, and does not submit that as none', () => {
    const onValidityChange = vi.fn();
    const { update } = show({
      calendar: undefined,
      defaultValue: '2026-12-22T10:00+01:00',
      onValidityChange,
    });
    expect(isFormValid()).toBe(false);
    update({ calendar: { ...practice, week: { mon: ['late'] } } });
    expect(isFormValid()).toBe(false);
    update({ calendar: practice });
    expect([isFormValid(), submitted()]).toEqual([true, '2026-12-22T09:00:00.000Z']);
    expect(onValidityChange.mock.calls).toEqual([
      [false, 'Loading…'],
      [false, 'This cannot be shown'],
      [true, ''],
    ]);
  });

  it.each([
    [{ busy: [{ start: '2026-12-22T10:00', end: null as never }] }, 'each item of busy'],
    [{ busy: busyAt('noon', '2026-12-22') }, 'noon'],
    [{ now: '2027-01-02T08:00' }, '2027 is out of range'],
  ])('stays a field, and keeps its value, through the error of %j', (props, named) => {
    const { update } = show({
      calendar: { ...practice, regions: ['ISLE'] },
      holidaySets: [{ code: 'ISLE', rules: [], lastYear: 2026 }],
      required: true,
    });
    press('10:00');
    update(props);
    expect(screen.getByRole('alert')).toHaveTextContent(named);
    expect(document.querySelector('.daybook-slot-picker')).toHaveAttribute('data-state', 'error');
    expect([submitted(), isFormValid()]).toEqual(['', false]);
    update({});
    expect([submitted(), isFormValid()]).toEqual(['2026-12-21T09:00:00.000Z', true]);
  });

  it('is disabled by a fieldset', () => {
    const onChange = vi.fn();
    render(<fieldset disabled>{picker({ onChange })}</fieldset>);
    fireEvent.click(day('2026-12-22'));
    press('10:00');
    expect([shownDate(), onChange.mock.calls]).toEqual(['2026-12-21', []]);
    expect(document.querySelector('[data-date][tabindex="0"]')).toBeNull();
  });

  it('submits only its own name', () => {
    show();
    expect([...new FormData(form()).keys()]).toEqual(['start']);
  });
});
