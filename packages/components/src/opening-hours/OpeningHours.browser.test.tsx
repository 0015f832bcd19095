import { render } from '@testing-library/react';
import { expect, it } from 'vitest';
import { axeViolations } from '../../../tooling/src/axeViolations';
import { OpeningHours } from './OpeningHours';
import { rota, shop } from './testing/schedules';

const longName = { ...shop, holidays: [{ name: 'Betriebsversammlung'.repeat(5), on: '12-21' }] };

it.each(['en-US', 'de', 'ar'])(
  'OpeningHours fits 320 px in %s, with long names and night shifts',
  async (locale) => {
    const { container } = render(
      <div style={{ width: 320 }}>
        {[longName, rota].map((calendar, key) => (
          <OpeningHours key={key} {...{ calendar, locale }} now="2026-12-21T11:30" timeZone="Asia/Tokyo" />
        ))}
      </div>,
    );
    const cards = [...container.querySelectorAll('.daybook-opening-hours')];
    expect(cards.map((card) => card.scrollWidth - card.clientWidth)).toEqual([0, 0]);
    expect(await axeViolations(container)).toEqual([]);
  },
);

it('a long reason wraps, and the hours beside it stay on one line', () => {
  const name = 'The yearly meeting of all staff and their families';
  const calendar = { timeZone: 'UTC', holidays: [{ name, on: '12-22', hours: ['10:00-22:30'] }] };
  const { getByText } = render(
    <OpeningHours calendar={calendar} now="2026-12-21T11:30" locale="en-US" style={{ width: 320 }} />,
  );
  const lines = (element) => {
    const range = document.createRange();
    range.selectNodeContents(element);
    return range.getClientRects().length;
  };
  expect(lines(getByText(name))).toBeGreaterThan(1);
  expect(lines(getByText('10:00 AM – 10:30 PM'))).toBe(1);
});
