import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import de from '../../catalogues/de';
import { ScheduleWeek, SchedulePreview } from '../loneSections';
import { enter, field, renderEditor } from '../testing/renderEditor';

const GERMAN = { locale: 'de', messages: de };

// prettier-ignore
test.each([
  [{ timeZone: 'Europe/Berln' }, 'timeZone: "Europe/Berln" ist ungültig. Meinten Sie „Europe/Berlin“?'],
  [{ timeZone: undefined }, 'timeZone: Diese Angabe fehlt. Verwenden Sie einen Wert wie "Europe/London".'],
  [{ week: { mon: ['2-4pm'] } }, 'week.mon[0]: "2-4pm" ist ungültig. Meinten Sie „14:00-16:00“?'],
  [{ week: { mon: '9-17' } }, 'week.mon: "9-17" ist ungültig. Verwenden Sie einen Wert wie […].'],
  [{ week: { xyzzy: [] } }, 'week.xyzzy: "xyzzy" ist ungültig. Verwenden Sie einen dieser Werte: mon, tue, wed, thu, fri, sat, sun.'],
  [{ holidays: [{ on: '01-01', firstYear: 99 }] }, 'holidays[0].firstYear: 99 ist ungültig. Geben Sie eine ganze Zahl von 1583 bis 2999 ein.'],
  [{ holidays: [{ on: '01-01', every: 2 }] }, `holidays[0]: ${de.scheduleEditor.needsFirstYear}`],
  [{ seasons: [{ from: '2026-06-01', to: '08-31', week: {} }] }, `seasons[0]: ${de.scheduleEditor.mixedYears}`],
  [{ timeOff: [{ start: '2026-06-02', end: '2026-06-01' }] }, 'timeOff[0]: Das Ende darf nicht vor dem Beginn liegen.'],
  [{ version: 2 }, 'version: Dieser Zeitplan stammt aus einer neueren Version. Aktualisieren Sie die App.'],
])('%j is explained in German', (definition, text) => {
  renderEditor(ScheduleWeek, definition, GERMAN);
  expect(screen.getByRole('alert').textContent).toBe(`Dieser Zeitplan enthält Fehler${text}`);
});

test('a list that is too long, and text that is not JSON, are explained in German', async () => {
  const regions = Array.from({ length: 100_001 }, () => '');
  renderEditor(ScheduleWeek, { regions }, { ...GERMAN, readOnly: true });
  expect(screen.getByRole('alert')).toHaveTextContent('regions: Es gibt zu viele Einträge.');
  renderEditor(ScheduleWeek, { timeZone: '' }, GERMAN);
  await enter(de.scheduleEditor.repair, '{');
  expect(field(de.scheduleEditor.repair)).toHaveAccessibleDescription('Das ist kein gültiges JSON.');
});

test('holidays that are too many to work out are explained in German', async () => {
  const holidays = Array.from({ length: 20 }, () => ({ name: 'Zu', on: '*-*-*', days: 366 }));
  renderEditor(SchedulePreview, { holidays }, GERMAN);
  const alerts = await screen.findAllByRole('alert', {}, { timeout: 30_000 });
  expect(alerts.map(({ textContent }) => textContent)).toEqual([
    `${de.common.error} Es gibt zu viele Einträge.`,
  ]);
});

test('an unknown region is explained in German', async () => {
  renderEditor(SchedulePreview, { regions: ['AT', 'de-bay'] }, GERMAN);
  expect(await screen.findByRole('alert', {}, { timeout: 30_000 })).toHaveTextContent(
    '„de-bay“ ist keine bekannte Region. Meinten Sie „DE-BY“?',
  );
});

test('a key that the format does not have is named, and stays in the text to repair', () => {
  const { onChange } = renderEditor(ScheduleWeek, { owner: 'Ada' });
  expect(screen.getByRole('alert')).toHaveTextContent('owner: "owner" is not valid.');
  expect(field('Correct its JSON').value).toContain('"owner": "Ada"');
  expect(onChange).not.toHaveBeenCalled();
});

test('a repair may use null for what is absent', async () => {
  const { latest } = renderEditor(ScheduleWeek, { timeZone: '' });
  await enter(
    'Correct its JSON',
    '{ "timeZone": "UTC", "week": { "mon": ["9-17"], "sun": null }, "seasons": null }',
  );
  expect(latest()).toStrictEqual({ version: 1, timeZone: 'UTC', week: { mon: ['9-17'] } });
});
