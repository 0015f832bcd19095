'use client';
import { HOUR, WEEKDAYS } from '@daybook/core/internal';
import type { ReactElement } from 'react';
import { formatClockRange, formatLength } from '../foundation/formats';
import { commonMessages } from '../foundation/messages';
import { useLocale } from '../foundation/settings';
import { useMessages } from '../foundation/useMessages';
import { MOST_WEEKS, monthLayout } from '../month-grid/monthLayout';
import type { DayRange } from '../month-grid/types';
import { useGridMessages } from '../month-grid/useGridMessages';

/** It has the markup of a month, and so its height. */
function MonthPlaceholder({ weeks }: { weeks: number }): ReactElement {
  return (
    <div className="daybook-calendar-month" aria-hidden>
      <div className="daybook-calendar-caption">&nbsp;</div>
      <table className="daybook-calendar-grid">
        <tbody>
          <tr>
            <th scope="col">&nbsp;</th>
          </tr>
          {Array.from({ length: weeks }, (_, week) => (
            <tr key={week}>
              <td className="daybook-skeleton" />
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface PlaceholderProps {
  /** The months in view. Empty if they are not known yet. */
  months: readonly string[];
  count: number;
  hasToolbar: boolean;
}

/** Takes the room of the toolbar and the months while they load. */
export function Placeholder({ months, count, hasToolbar }: PlaceholderProps): ReactElement {
  const t = useMessages('common', commonMessages);
  const { firstWeekday } = useLocale();
  const weeksOf = (month: string | undefined): number =>
    month ? monthLayout(month, firstWeekday, WEEKDAYS).length : MOST_WEEKS;
  return (
    <>
      {hasToolbar && (
        <div className="daybook-calendar-toolbar">
          <span className="daybook-skeleton" />
        </div>
      )}
      <div className="daybook-calendar-months" role="status">
        <span className="daybook-sr">{t('loading')}</span>
        {Array.from({ length: count }, (_, index) => (
          <MonthPlaceholder key={index} weeks={weeksOf(months[index])} />
        ))}
      </div>
    </>
  );
}

/** Takes the room of the selection's details. A single day is taken to be an ordinary working day. */
export function DetailsPlaceholder({ from, to }: DayRange): ReactElement {
  const locale = useLocale();
  const t = useGridMessages();
  const hours = from === to ? [formatClockRange(locale, 9 * HOUR, 17 * HOUR)] : [];
  return (
    <p className="daybook-calendar-details" data-placeholder aria-hidden>
      <strong>&nbsp;</strong>
      {[t('working'), ...hours, formatLength(locale, 8 * HOUR)].map((text) => (
        <span key={text} data-text={text} />
      ))}
    </p>
  );
}
