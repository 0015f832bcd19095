import type { Definition } from '@daybook/core';

const DAY = ['09:00-12:00', '14:00-17:00'];

/** Six hours from Monday to Friday, in Berlin. */
export const practice: Definition = {
  timeZone: 'Europe/Berlin',
  week: { mon: DAY, tue: DAY, wed: DAY, thu: DAY, fri: DAY },
  holidays: [
    { name: 'Christmas', on: '12-25' },
    { name: 'New Year', on: '01-01' },
  ],
};

/** Open in the small hours of Sunday, when New York's clocks change. */
export const nightDesk: Definition = { timeZone: 'America/New_York', week: { sun: ['00:00-04:00'] } };
