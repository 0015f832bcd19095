import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { DaybookProvider } from '../foundation/settings';
import { shop } from '../three-month-calendar/testing/shop';
import { button, cell, input, settings } from './testing/renderPicker';
import { useDatePicker } from './useDatePicker';

test('useDatePicker drives a view of your own', async () => {
  function OwnPicker() {
    const picker = useDatePicker({ calendar: shop, disableDaysOff: true, defaultValue: '2027-01-04' });
    return (
      <>
        <input aria-label="Day" {...picker.inputProps} />
        <button onClick={() => picker.setOpen(true)}>Open calendar</button>
        <div {...picker.gridProps}>
          {picker.isOpen &&
            picker.weeks
              .flat()
              .map(
                (day) =>
                  day && <button key={day.date} data-date={day.date} title={picker.whyDisabled(day)} />,
              )}
        </div>
      </>
    );
  }
  render(
    <DaybookProvider {...settings}>
      <OwnPicker />
    </DaybookProvider>,
  );
  await userEvent.click(button());
  await userEvent.click(screen.getByTitle('Not available: Epiphany'));
  expect(input()).toHaveValue('Jan 4, 2027');
  await userEvent.click(cell('2027-01-07'));
  expect(input()).toHaveValue('Jan 7, 2027');
  expect(cell('2027-01-07')).toBeNull();
});
