'use client';
import type { Sla, SlaStatus } from '@daybook/core';
import { MINUTE, SECOND } from '@daybook/core/internal';
import { type CalendarInput, type DeadlineOptions, type DeadlineReading, useDeadline } from '@daybook/react';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import {
  Button,
  Chip,
  type CommonProps,
  Icon,
  InlineLoading,
  type LocaleSettings,
  Root,
  type Tone,
  type Translate,
  alertIcon,
  checkIcon,
  clockIcon,
  commonMessages,
  daybookComponent,
  formatInstant,
  formatLength,
  moonIcon,
  pauseIcon,
  useEvent,
  useLocale,
  useMessages,
  useTimeZone,
} from '../foundation/internal';
import { slaBadgeMessages } from './messages';

/** Props of `SlaBadge`. */
export interface SlaBadgeProps extends CommonProps, Sla, Pick<DeadlineOptions, 'now' | 'precision'> {
  /** The hours in which the clock runs. While it is undefined, the badge shows that it is loading. */
  calendar: CalendarInput | undefined;
  /** Shows the due time, and when the clock resumes, below the badge and not in its tooltip. */
  showDue?: boolean;
  /** Called when the status changes, but not for the first one. */
  onStatusChange?(status: SlaStatus, clock: DeadlineReading): void;
  /** Replaces the badge's text. `text` is the default one. */
  renderText?(clock: DeadlineReading, text: string): ReactNode;
}

type Translator = Translate<typeof slaBadgeMessages>;

const LOOKS: Record<SlaStatus, { tone: Tone; icon: string; message: keyof typeof slaBadgeMessages }> = {
  'not-started': { tone: 'neutral', icon: clockIcon, message: 'notStarted' },
  running: { tone: 'accent', icon: clockIcon, message: 'running' },
  'at-risk': { tone: 'warning', icon: alertIcon, message: 'atRisk' },
  paused: { tone: 'neutral', icon: pauseIcon, message: 'paused' },
  'outside-hours': { tone: 'neutral', icon: moonIcon, message: 'outsideHours' },
  breached: { tone: 'danger', icon: alertIcon, message: 'breachedBy' },
  met: { tone: 'success', icon: checkIcon, message: 'met' },
};

const DUE_STYLE = {
  weekday: 'short',
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
} as const;

/** While an unfinished clock is stopped, the icon shows why, even if it is at risk or breached. */
function iconOf({ status, isRunning, isCompleted, isPaused }: DeadlineReading): string {
  if (isRunning || isCompleted || status === 'not-started') return LOOKS[status].icon;
  return isPaused ? pauseIcon : moonIcon;
}

function textOf(clock: DeadlineReading, step: number, settings: LocaleSettings, t: Translator): string {
  // Rounded up, so that it does not show "0m left" before the deadline.
  const amount = Math.abs(Math.ceil(clock.left / step)) * step;
  if (clock.status === 'breached' && amount === 0) return t('breached');
  return t(LOOKS[clock.status].message, { time: formatLength(settings, amount, 'narrow') });
}

function detailsOf(
  clock: DeadlineReading,
  timeZone: string,
  settings: LocaleSettings,
  t: Translator,
): string[] {
  const { status, dueAt, resumesAt } = clock;
  const format = (instant: Date): string => formatInstant(settings, instant, timeZone, DUE_STYLE);
  const details: string[] = [];
  if (dueAt) details.push(t('due', { date: format(dueAt) }));
  if (resumesAt && status !== 'not-started') details.push(t('resumes', { date: format(resumesAt) }));
  return details;
}

/** Calls back when the status changes, but not for the first status. */
function useStatusChange(
  clock: DeadlineReading | undefined,
  onChange: SlaBadgeProps['onStatusChange'],
): void {
  const lastStatus = useRef<SlaStatus | undefined>(undefined);
  const report = useEvent((reading: DeadlineReading) => onChange?.(reading.status, reading));
  useEffect(() => {
    if (!clock) return;
    if (lastStatus.current && lastStatus.current !== clock.status) report(clock);
    lastStatus.current = clock.status;
  }, [clock, report]);
}

function Failure({ error, onRetry }: { error: Error & { code: string }; onRetry(): void }): ReactElement {
  const t = useMessages('common', commonMessages);
  return (
    <>
      <Chip tone="danger">
        <Icon path={alertIcon} />
        {t('error')}
      </Chip>
      <span className="daybook-sla-badge-detail" dir="auto">
        {error.message}
      </span>
      {error.code === 'load-failed' && (
        <Button size="sm" onClick={() => onRetry()}>
          {t('retry')}
        </Button>
      )}
    </>
  );
}

/**
 * A countdown in working time, which stops outside hours and during pauses.
 *
 * @example
 * ```tsx
 * import { SlaBadge } from 'daybook/components';
 *
 * export const Due = () => (
 *   <SlaBadge calendar={{ timeZone: 'Europe/Berlin' }} start="2026-03-30T14:00" budget="8h" showDue />
 * );
 * ```
 */
export const SlaBadge = /* @__PURE__ */ daybookComponent<SlaBadgeProps, HTMLSpanElement>(
  'SlaBadge',
  function SlaBadge(props, ref) {
    const { calendar: input, start, budget, pauses, completedAt, atRiskWithin, ...others } = props;
    const { now, precision, showDue, onStatusChange, renderText, ...rest } = others;
    const settings = useLocale();
    const t = useMessages('slaBadge', slaBadgeMessages);
    const viewerZone = useTimeZone();
    const sla = { start, budget, pauses, completedAt, atRiskWithin };
    const { status, clock, calendar, error, retry } = useDeadline(input, sla, { now, precision });
    useStatusChange(clock, onStatusChange);

    if (!clock || !calendar) {
      return (
        <Root ref={ref} name="sla-badge" inline data-status={status} {...rest}>
          {error ? <Failure error={error} onRetry={retry} /> : <InlineLoading />}
        </Root>
      );
    }

    const text = textOf(clock, precision === 'second' ? SECOND : MINUTE, settings, t);
    const details = detailsOf(clock, viewerZone ?? calendar.timeZone, settings, t);
    return (
      <Root
        ref={ref}
        name="sla-badge"
        inline
        role="timer"
        data-status={clock.status}
        data-running={clock.isRunning || undefined}
        {...rest}
      >
        <Chip tone={LOOKS[clock.status].tone} title={showDue ? undefined : details.join('\n')}>
          <Icon path={iconOf(clock)} />
          {renderText ? renderText(clock, text) : text}
        </Chip>
        {details.map((detail) => (
          <span
            key={detail}
            className={showDue ? 'daybook-sla-badge-detail' : 'daybook-sr'}
          >{` ${detail}`}</span>
        ))}
      </Root>
    );
  },
);
