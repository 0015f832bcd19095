'use client';
import type { ReactElement, ReactNode } from 'react';
import { commonMessages, useMessages } from '../foundation/internal';
import type { OpeningHoursRow, OpeningHoursTable } from './hoursTables';

/** Render props for the two cells of a row. */
export interface RowRenderers {
  /** Replaces a row's days and reason. */
  renderDays?(row: OpeningHoursRow): ReactNode;
  /** Replaces a row's hours. */
  renderHours?(row: OpeningHoursRow): ReactNode;
}

interface HoursTableProps extends RowRenderers {
  table: OpeningHoursTable;
}

// The text comes from `Intl`, whose data may differ between server and browser, so React is told to allow that.
export function HoursTable({ table, renderDays, renderHours }: HoursTableProps): ReactElement {
  const common = useMessages('common', commonMessages);
  return (
    <table className="daybook-hours-table" data-kind={table.kind}>
      <caption suppressHydrationWarning>{table.caption}</caption>
      <tbody>
        {table.rows.map((row) => (
          <tr
            key={row.from ?? row.label}
            aria-current={row.isToday ? 'date' : undefined}
            data-date={row.from}
            data-holiday={row.holidays.length > 0 ? '' : undefined}
            data-estimated={row.isEstimated ? '' : undefined}
            data-closed={row.isClosed ? '' : undefined}
          >
            <th scope="row">
              {renderDays ? (
                renderDays(row)
              ) : (
                <>
                  <span className="daybook-hours-days" suppressHydrationWarning>
                    {row.label}
                  </span>{' '}
                  {row.isToday && <span className="daybook-hours-today">{common('today')}</span>}{' '}
                  {row.isEstimated && <span className="daybook-hours-estimated">{common('estimated')}</span>}{' '}
                  {row.reason && (
                    <span className="daybook-hours-reason">
                      <bdi suppressHydrationWarning>{row.reason}</bdi>
                    </span>
                  )}
                </>
              )}
            </th>
            <td>
              {renderHours
                ? renderHours(row)
                : row.hours.map((range, index) => (
                    <div key={index} className="daybook-hours-text" suppressHydrationWarning>
                      {range}
                    </div>
                  ))}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
