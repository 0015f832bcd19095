import { render, screen, waitFor } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  busyAt,
  freeDays,
  picker,
  press,
  show,
  shownDate,
  shownMonth,
  slot,
  times,
} from './testing/renderPicker';
import { practice } from './testing/schedules';
import type { SlotRange } from './types';

describe('loading what is busy', () => {
  it('reports the month, with all the time that can take one of its slots', () => {
    const onVisibleRangeChange = vi.fn();
    const { update } = show({
      onVisibleRangeChange,
      timeZone: 'Asia/Tokyo',
      buffer: { before: '20h', after: '9h' },
    });
    expect(onVisibleRangeChange).toHaveBeenLastCalledWith({
      from: '2026-12-01',
      to: '2026-12-31',
      ...slot('2026-11-29T19:00Z', '2027-01-01T01:00Z'),
    });
    onVisibleRangeChange.mockClear();
    update({ busy: [], buffer: { before: '20h', after: '9h' } });
    update({ buffer: undefined, month: '2027-01' });
    // Berlin's whole dates, for `maxPerDay`.
    expect(onVisibleRangeChange.mock.calls).toEqual([
      [{ from: '2027-01-01', to: '2027-01-31', ...slot('2026-12-30T23:00Z', '2027-01-31T23:00Z') }],
    ]);
  });

  it('offers nothing meanwhile, and does not call the month empty', () => {
    const { update } = show({ isLoading: true });
    expect([freeDays(), times()]).toEqual([[], []]);
    expect(screen.getByText('Loading…')).toBeInTheDocument();
    expect(screen.queryByText(/No free times/)).toBeNull();
    update({ isLoading: false });
    expect(times()).toHaveLength(6);
  });

  it('moves past months that turn out to be full, and asks for each once', async () => {
    const asked: string[] = [];
    function Booking() {
      const [range, setRange] = useState<SlotRange>();
      const [loaded, setLoaded] = useState<SlotRange>();
      useEffect(() => {
        if (range) asked.push(range.from);
        void Promise.resolve().then(() => setLoaded(range));
      }, [range]);
      const isLoading = !range || loaded !== range;
      const busy =
        loaded && !isLoading && loaded.from < '2027-02' ? busyAt(loaded.from, `${loaded.to}T23:00`) : [];
      return picker({ busy, isLoading, onVisibleRangeChange: setRange });
    }
    render(<Booking />);
    await screen.findByRole('toolbar', { name: /February 1/ });
    await waitFor(() => expect(asked).toEqual(['2026-12-01', '2027-01-01', '2027-02-01']));
  });
});

describe('other bookings in place of a full winter', () => {
  const busy = busyAt('2026-12-01', '2027-03-01');

  it('open on the first free time again', () => {
    const { update } = show({ busy });
    update({ busy: undefined, isLoading: true });
    expect(shownMonth()).toBe('March 2027');
    update({ busy: [] });
    expect(shownDate()).toBe('2026-12-21');
  });

  it('leave the month to which the user has paged', () => {
    const { update } = show({ busy });
    press('Previous month');
    update({ busy: [] });
    expect(shownMonth()).toBe('February 2027');
  });

  it('are awaited for another calendar that is loaded by range', () => {
    const { update } = show({ busy, onVisibleRangeChange() {} });
    const calendar = { ...practice, week: { tue: ['09:00-12:00'] } };
    update({ calendar, isLoading: true });
    update({ calendar, busy: [] });
    expect(shownDate()).toBe('2026-12-22');
  });
});

describe('the next free day, if its month’s bookings fill it,', () => {
  function goToFebruary(fullUntil: string): void {
    const { update } = show({ busy: busyAt('2027-01-01', '2027-02-01'), onVisibleRangeChange() {} });
    press('Next month');
    press('Go to Mon, Feb 1');
    update({ isLoading: true });
    update({ busy: busyAt('2027-02-01', fullUntil) });
  }

  it('gives way to the month’s first free day', () => {
    goToFebruary('2027-02-10');
    expect([shownDate(), times()[0]]).toEqual(['2027-02-10', '09:00']);
  });

  it('leads on from a month that is full', () => {
    goToFebruary('2027-03-01');
    expect(screen.getByText('No free times in February 2027')).toBeVisible();
    expect(screen.getByRole('button', { name: 'Go to Mon, Mar 1' })).toBeVisible();
  });
});
