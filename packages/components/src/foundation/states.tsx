'use client';
import type { HTMLAttributes, ReactElement, ReactNode } from 'react';
import { Button } from './controls/Button';
import { cx } from './cx';
import { Icon, alertIcon, calendarIcon, checkIcon, infoIcon } from './icons';
import { commonMessages } from './messages';
import { useMessages } from './useMessages';

/** Grey bars in place of content that is on its way. */
export function Loading({ label, rows = 3 }: { label?: string; rows?: number }): ReactElement {
  const t = useMessages('common', commonMessages);
  return (
    <div className="daybook-loading" role="status">
      <span className="daybook-sr">{label ?? t('loading')}</span>
      {Array.from({ length: rows }, (_, row) => (
        <span key={row} className="daybook-skeleton" />
      ))}
    </div>
  );
}

/** One grey bar in place of a badge's text. */
export function InlineLoading(): ReactElement {
  const t = useMessages('common', commonMessages);
  return (
    <span className="daybook-skeleton">
      <span className="daybook-sr">{t('loading')}</span>
    </span>
  );
}

interface EmptyProps {
  title: ReactNode;
  icon?: string;
  action?: ReactNode;
  children?: ReactNode;
}

/** Says that there is nothing yet, and what to do about it. */
export function Empty({ title, icon = calendarIcon, action, children }: EmptyProps): ReactElement {
  return (
    <div className="daybook-empty">
      <span className="daybook-empty-icon">
        <Icon path={icon} />
      </span>
      <p className="daybook-empty-title">{title}</p>
      {children && <p className="daybook-muted">{children}</p>}
      {action}
    </div>
  );
}

const ICON_BY_TONE = { info: infoIcon, success: checkIcon, warning: alertIcon, danger: alertIcon };

interface NoticeProps extends HTMLAttributes<HTMLDivElement> {
  tone?: 'info' | 'success' | 'warning' | 'danger';
}

/** A message in a tinted box. Give it a role if it must be announced. */
export function Notice({ tone = 'info', className, children, ...rest }: NoticeProps): ReactElement {
  return (
    <div {...rest} className={cx('daybook-notice', className)} data-tone={tone}>
      <Icon path={ICON_BY_TONE[tone]} />
      <div className="daybook-notice-body">{children}</div>
    </div>
  );
}

/** An error in place of the content. Only a failed load is worth another try. */
export function ErrorNotice({ error, onRetry }: { error: unknown; onRetry?: () => void }): ReactElement {
  const t = useMessages('common', commonMessages);
  const { message = String(error), code = 'load-failed' } = Object(error) as {
    message?: string;
    code?: string;
  };
  return (
    <span className="daybook-notice" data-tone="danger" role="alert">
      <Icon path={alertIcon} />
      <span className="daybook-notice-body daybook-error-text">
        <span className="daybook-notice-title">{t('error')}</span> <span dir="auto">{message}</span>
      </span>
      {onRetry && code === 'load-failed' && (
        <Button size="sm" onClick={() => onRetry()}>
          {t('retry')}
        </Button>
      )}
    </span>
  );
}
