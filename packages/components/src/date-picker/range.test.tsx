import { act, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, test, vi } from 'vitest';
import { shop } from '../three-month-calendar/testing/shop';
import { button, cell, enter, input, notes, setup } from './testing/renderPicker';

describe('a range', () => {
  const leave = { selectionMode: 'range', calendar: shop, startName: 'from', endName: 'to' } as const;
  const december = { from: '2026-12-01', to: '2026-12-04' };

  test('is picked in either order, with its working days counted on the way', async () => {
    const { onChange, submitted, update } = setup({ ...leave, disableDaysOff: true });
    await userEvent.click(button());
    await userEvent.click(cell('2026-12-29'));
    await userEvent.hover(cell('2026-12-23'));
    expect(screen.getByText('Choose the last day, 4 working days')).toHaveAttribute('aria-live');
    await userEvent.click(cell('2026-12-21'));
    expect(screen.queryByRole('dialog')).toBeNull();
    expect(onChange.mock.calls).toEqual([[{ from: '2026-12-21', to: '2026-12-29' }]]);
    expect(submitted()).toEqual({ day: '2026-12-21/2026-12-29', from: '2026-12-21', to: '2026-12-29' });
    expect(screen.getByRole('status')).toHaveTextContent('6 working days');
    update({ halfDays: true });
    expect(screen.getByRole('status')).toHaveTextContent('5.5 working days');
  });

  test('is typed across the new year, and is invalid while it has one end', () => {
    const { onChange, form } = setup(leave);
    expect(within(screen.getByRole('group', { name: 'Day' })).getAllByRole('textbox')).toHaveLength(2);
    enter('dec 28', 'First day');
    expect(input('Last day').validationMessage).toBe('Choose the last day');
    expect(screen.queryByRole('alert')).toBeNull();
    enter('jan 4', 'Last day');
    expect(form.checkValidity()).toBe(true);
    enter('', 'First day');
    expect(input('First day').validationMessage).toBe('Choose the first day');
    enter('', 'Last day');
    expect(onChange.mock.calls).toEqual([[{ from: '2026-12-28', to: '2027-01-04' }], [null]]);
  });

  test('ends in the wrong order are shown as such, and are not reported', () => {
    const { onChange, submitted } = setup({ ...leave, defaultValue: december });
    enter('dec 14', 'First day');
    expect(screen.getByRole('alert')).toHaveTextContent('The last day must not be before the first.');
    expect(input('First day')).toBeValid();
    expect(input('Last day')).toBeInvalid();
    expect(submitted()).toEqual({ day: '', from: '', to: '' });
    enter('dec 15', 'Last day');
    expect(onChange.mock.calls).toEqual([[{ from: '2026-12-14', to: '2026-12-15' }]]);
  });

  test('a new value replaces a typed end and a picked one', async () => {
    const { update } = setup({ ...leave, value: december });
    enter('dec 14', 'First day');
    await userEvent.click(button());
    await userEvent.click(cell('2026-12-16'));
    update({ value: { from: '2026-12-07', to: '2026-12-08' } });
    expect(input('First day')).toHaveValue('Dec 7, 2026');
    expect(screen.getAllByRole('gridcell', { selected: true })).toEqual([
      cell('2026-12-07'),
      cell('2026-12-08'),
    ]);
  });

  test('Escape drops the first end, and then closes the month', async () => {
    const { onChange } = setup(leave);
    await userEvent.click(button());
    await userEvent.keyboard('{Enter}{Escape}');
    expect(notes()).toHaveTextContent('Choose the first day');
    await userEvent.keyboard('{Escape}');
    expect(button()).toHaveFocus();
    expect(onChange).not.toHaveBeenCalled();
  });

  test('a reset brings back the default', () => {
    const { form, submitted } = setup({ ...leave, defaultValue: december });
    enter('dec 9', 'Last day');
    enter('soon', 'First day');
    act(() => form.reset());
    expect(submitted()).toMatchObject(december);
    expect(input('First day')).toHaveValue('Dec 1, 2026');
  });
});

test.each([
  [{ value: '2026-02-30' }, '2026-02-30'],
  [{ defaultValue: '12-24' }, '12-24'],
  [{ min: '2027-01-01', max: '2026-01-01' }, 'a min that is not after max'],
  [{ selectionMode: 'range', value: '2026-12-24' }, '{ from, to }'],
  [{ value: { from: '2026-12-21', to: '2026-12-23' } }, 'selectionMode="range"'],
  [{ selectionMode: 'multiple' }, 'single, range'],
])('a bad prop is named in place (%j)', (props, cause) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  setup(props as object);
  expect(screen.getByRole('alert')).toHaveTextContent(cause);
  logged.mockRestore();
});

describe('a last day without a year', () => {
  test.each([
    ['2027-01-05', '12/21/2026', 'dec 23', '2026-12-21/2026-12-23'],
    ['2027-01-05', '12/28/2026', 'jan 4', '2026-12-28/2027-01-04'],
    ['2026-12-21', '2/1/2027', 'sep 30', '2027-02-01/2027-09-30'],
    ['2026-12-21', '12/28/2026', 'dec 21', ''],
  ])('on %s, %s to %s is "%s"', (today, first, last, range) => {
    const { submitted } = setup({ selectionMode: 'range', today });
    enter(first, 'First day');
    enter(last, 'Last day');
    expect(submitted()).toEqual({ day: range });
  });
});

describe('while one end is invalid', () => {
  const defaultValue = { from: '2026-12-21', to: '2026-12-23' };

  test('a change of the other is reported only once a limit has moved back', () => {
    const { onChange, update } = setup({ selectionMode: 'range', defaultValue, min: '2026-12-22' });
    enter('12/30/2026', 'Last day');
    expect(onChange).not.toHaveBeenCalled();
    update({ min: '2026-12-01' });
    expect(onChange.mock.calls).toEqual([[{ from: '2026-12-21', to: '2026-12-30' }]]);
  });

  test('a change of the other is reported only once the refused text is dropped', async () => {
    const { onChange } = setup({ selectionMode: 'range', defaultValue });
    enter('soon', 'First day');
    enter('12/30/2026', 'Last day');
    expect(onChange).not.toHaveBeenCalled();
    await userEvent.type(input('First day'), '{Escape}');
    expect(onChange.mock.calls).toEqual([[{ from: '2026-12-21', to: '2026-12-30' }]]);
  });
});
