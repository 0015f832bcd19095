import { createCalendar } from '@daybook/core';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import de from '../catalogues/de';
import { shop } from '../three-month-calendar/testing/shop';
import { DatePicker } from './DatePicker';
import { button, cell, enter, input, notes, settings, setup, type } from './testing/renderPicker';
import type { DatePickerProps } from './types';

describe('one date', () => {
  test('is typed or picked without a calendar, and picking closes the month', async () => {
    const { onChange, submitted } = setup();
    enter('feb 3 27');
    await userEvent.click(button());
    expect(screen.getAllByRole('grid')).toEqual([screen.getByRole('grid', { name: 'February 2027' })]);
    expect(
      screen.getByRole('gridcell', { name: 'Wednesday, February 3, 2027', selected: true }),
    ).toHaveFocus();
    await userEvent.click(cell('2027-02-06'));
    expect(screen.queryByRole('dialog')).toBeNull();
    expect(button()).toHaveFocus();
    expect(button()).toHaveAccessibleDescription('Day');
    expect(input()).toHaveValue('Feb 6, 2027');
    expect(submitted()).toEqual({ day: '2027-02-06' });
    enter('');
    expect(onChange.mock.calls.flat()).toEqual(['2027-02-03', '2027-02-06', '']);
  });

  test('opens on today by Alt+Down, and closes when the same day is chosen again', async () => {
    const { onChange } = setup();
    await userEvent.type(input(), '{Alt>}{ArrowDown}{/Alt}');
    expect(cell('2026-12-21')).toHaveFocus();
    await userEvent.keyboard('{ArrowDown}{Enter}');
    await userEvent.click(button());
    await userEvent.click(cell('2026-12-28'));
    expect(screen.queryByRole('dialog')).toBeNull();
    expect(onChange.mock.calls).toEqual([['2026-12-28']]);
  });

  test('a holiday is named, and can be chosen unless days off are disabled', async () => {
    const { onChange } = setup({ calendar: shop });
    await userEvent.click(button());
    await userEvent.hover(cell('2026-12-25'));
    expect(notes()).toHaveTextContent('Christmas Day');
    await userEvent.click(
      screen.getByRole('gridcell', { name: /December 25, 2026, Christmas Day, Holiday/ }),
    );
    expect(onChange.mock.calls).toEqual([['2026-12-25']]);
  });

  const observance = { name: 'Advent', on: '12-20', closes: 'none' } as const;
  const limited: Partial<DatePickerProps> = {
    calendar: { ...shop, holidays: [...shop.holidays!, observance] },
    disableDaysOff: true,
    isDayDisabled: ({ date }) => (date === '2026-12-22' ? 'Fully booked' : date === '2026-12-23'),
  };

  test.each([
    ['2026-12-25', 'Not available: Christmas Day'],
    ['2026-12-20', 'Not available: Day off'],
    ['2027-01-25', 'Not available: Refit'],
    ['2026-12-22', 'Not available: Fully booked'],
    ['2026-12-23', 'Not available'],
  ])('%s is refused in the field and in the month with "%s"', async (date, reason) => {
    const { onChange, form, submitted } = setup({ ...limited, defaultValue: '2026-12-01' });
    enter(date);
    expect(screen.getByRole('alert').textContent).toBe(reason);
    expect(form.checkValidity()).toBe(false);
    expect(submitted()).toEqual({ day: '' });

    await userEvent.click(button());
    await userEvent.click(cell(date));
    expect(cell(date)).toHaveAttribute('aria-disabled', 'true');
    expect(cell(date)).toHaveAccessibleName(new RegExp(`${reason}$`));
    expect(notes()!.textContent).toBe(reason);
    expect(onChange).not.toHaveBeenCalled();
  });

  test('picking a day replaces refused text, also with the value that it had', async () => {
    const { form } = setup({ ...limited, defaultValue: '2026-12-01' });
    enter('dec 25');
    await userEvent.click(button());
    await userEvent.click(cell('2026-12-01'));
    expect(input()).toHaveValue('Dec 1, 2026');
    expect(form.checkValidity()).toBe(true);
  });

  test('the arrow keys skip days that cannot be chosen, and stop at the last one that can', async () => {
    const { onChange } = setup({ ...limited, max: '2026-12-28', min: '2026-12-20' });
    await userEvent.type(input(), '{ArrowUp>4/}{ArrowDown>4/}');
    expect(onChange.mock.calls.flat()).toEqual(['21', '24', '28', '24', '21'].map((day) => `2026-12-${day}`));
  });

  test('limits hold in the month, which says what they are', async () => {
    setup({ min: '2027-03-10', max: new Date('2027-03-20T12:00Z') });
    await userEvent.click(button());
    expect(cell('2027-03-10')).toHaveFocus();
    expect(screen.getByRole('button', { name: 'Next month' })).toHaveAttribute('aria-disabled', 'true');
    await userEvent.click(cell('2027-03-09'));
    expect(notes()).toHaveTextContent('The earliest day is Mar 10, 2027');
  });

  test.each([
    ['jan 5', 'Jan 5, 2027'],
    ['dec 28', 'Dec 28, 2026'],
    ['tomorrow', 'Dec 22, 2026'],
    ['dec 20', 'dec 20'],
    ['jan 5 2026', 'jan 5 2026'],
  ])('with today as min, "%s" becomes "%s"', (text, shown) => {
    setup({ min: '2026-12-21' });
    enter(text);
    expect(input()).toHaveValue(shown);
  });

  test("instants and today are read in the calendar's zone", () => {
    const instant = new Date('2026-12-21T12:00Z');
    const calendar = { timeZone: 'Pacific/Kiritimati' };
    const { submitted } = setup({ calendar, timeZone: 'UTC', today: instant, defaultValue: instant });
    expect(submitted()).toEqual({ day: '2026-12-22' });
    enter('tomorrow');
    expect(submitted()).toEqual({ day: '2026-12-23' });
  });

  test('a day beyond the holiday data is not taken for a working day', () => {
    const set = { code: 'XX', lastYear: 2027, rules: [] };
    const calendar = createCalendar({ timeZone: 'UTC', regions: ['XX'] }, { holidaySets: [set] });
    setup({ calendar, disableDaysOff: true });
    enter('2028-01-04');
    expect(screen.getByRole('alert')).toHaveTextContent('The holidays of 2028 are not known');
  });

  test('speaks the language of its messages', () => {
    setup({ calendar: shop, disableDaysOff: true, locale: 'de', messages: de });
    enter('27.12.');
    expect(screen.getByRole('alert')).toHaveTextContent('Nicht verfügbar: Freier Tag');
  });
});

describe('while the holidays load', () => {
  test('a typed date waits, and is then accepted', async () => {
    const { onChange, form } = setup({ calendar: { ...shop, regions: ['AT'] }, disableDaysOff: true });
    enter('dec 9');
    expect(screen.queryByRole('alert')).toBeNull();
    expect(form.checkValidity()).toBe(false);
    expect(onChange).not.toHaveBeenCalled();
    await waitFor(() => expect(onChange.mock.calls).toEqual([['2026-12-09']]));
    expect(form.checkValidity()).toBe(true);
  });

  test('a typed holiday is never accepted', async () => {
    const { onChange } = setup({ calendar: { ...shop, regions: ['PT'] }, disableDaysOff: true });
    enter('dec 8');
    expect(await screen.findByRole('alert')).toHaveTextContent('Immaculate Conception');
    expect(onChange).not.toHaveBeenCalled();
  });

  test('both ends of a range wait', async () => {
    const { onChange } = setup({
      calendar: { ...shop, regions: ['IT'] },
      disableDaysOff: true,
      selectionMode: 'range',
    });
    enter('dec 7', 'First day');
    enter('dec 9', 'Last day');
    await waitFor(() => expect(screen.getByRole('status')).toHaveTextContent('2 working days'));
    expect(onChange.mock.calls).toEqual([[{ from: '2026-12-07', to: '2026-12-09' }]]);
  });

  test('a calendar that fails shows why, and its days stay unchecked and invalid', async () => {
    const { form } = setup({
      calendar: { timeZone: 'Europe/Berln' },
      disableDaysOff: true,
      value: '2026-12-09',
    });
    expect(await screen.findByRole('alert')).toHaveTextContent('Europe/Berln');
    expect(form.checkValidity()).toBe(false);
  });
});

describe('in a form', () => {
  test('what is on screen is submitted, even before the field is left', () => {
    const { form, submitted } = setup({ defaultValue: '2026-12-01' });
    type('dec');
    expect(screen.queryByRole('alert')).toBeNull();
    expect(form.checkValidity()).toBe(false);
    type('dec 9');
    expect(form.checkValidity()).toBe(true);
    expect(submitted()).toEqual({ day: '2026-12-09' });
  });

  test('required, and a given value that breaks the limits, stop it', () => {
    const onValidityChange = vi.fn();
    const { form, update } = setup({ required: true, value: null, min: '2026-12-10', onValidityChange });
    expect(input().validity.valueMissing).toBe(true);
    update({ value: '2026-12-09' });
    expect(input().validationMessage).toBe('Enter Dec 10, 2026 or later.');
    update({ value: '2026-12-10' });
    expect(form.checkValidity()).toBe(true);
    expect(onValidityChange.mock.calls.map(([isValid]) => isValid)).toEqual([false, true]);
  });

  test('a read-only value is submitted whatever the limits are, and a disabled one is not', () => {
    const { form, submitted, update } = setup({ value: '2026-12-09', min: '2026-12-10', readOnly: true });
    expect(button()).toBeDisabled();
    expect(screen.queryByRole('alert')).toBeNull();
    expect(form.checkValidity()).toBe(true);
    expect(submitted()).toEqual({ day: '2026-12-09' });
    update({ readOnly: false, disabled: true });
    expect(button()).toBeDisabled();
    expect(screen.queryByRole('alert')).toBeNull();
    expect(submitted()).toEqual({});
  });

  test('the month adds no entries, and closes when its fieldset is disabled', async () => {
    const view = (disabled: boolean) => (
      <form>
        <fieldset disabled={disabled}>
          <DatePicker label="Day" name="day" {...settings} />
        </fieldset>
      </form>
    );
    const { rerender } = render(view(false));
    await userEvent.click(button());
    expect([...new FormData(document.forms[0]).keys()]).toEqual(['day']);
    rerender(view(true));
    await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  });

  test('the ref and unknown props go to the input', () => {
    const ref = createRef<HTMLInputElement>();
    render(<DatePicker label="Day" ref={ref} placeholder="When?" description="On a weekday" />);
    expect(ref.current).toBe(screen.getByPlaceholderText('When?'));
    expect(ref.current).toHaveAccessibleDescription('On a weekday');
  });
});
