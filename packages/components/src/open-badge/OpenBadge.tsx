'use client';
import type { ReactNode } from 'react';
import { type CommonProps, ErrorNotice, InlineLoading, Root, daybookComponent } from '../foundation/internal';
import { type OpenBadgeOptions, type OpenBadgeStatus, useOpenBadge } from './useOpenBadge';

/** Props of `OpenBadge`. */
export interface OpenBadgeProps extends CommonProps, OpenBadgeOptions {
  /** Replaces the text beside the dot. */
  renderText?(status: OpenBadgeStatus): ReactNode;
}

/**
 * One inline line that says whether a shop is open, closing soon, or closed until when and why.
 *
 * @example
 * ```tsx
 * import { OpenBadge } from 'daybook/components';
 *
 * const hours = { timeZone: 'Europe/Berlin', regions: ['DE-BY'] };
 *
 * export const Shop = () => (
 *   <p>
 *     Corner Bakery <OpenBadge calendar={hours} />
 *   </p>
 * );
 * ```
 */
export const OpenBadge = /* @__PURE__ */ daybookComponent<OpenBadgeProps, HTMLSpanElement>(
  'OpenBadge',
  function OpenBadge({ calendar, now, closingSoonWithin, renderText, ...rest }, ref) {
    const { status, current, error, retry } = useOpenBadge({ calendar, now, closingSoonWithin });

    // It is no live region: in a list, hundreds of badges change in the same minute.
    return (
      <Root
        ref={ref}
        name="open-badge"
        inline
        title={current?.viewerText || undefined}
        {...rest}
        data-state={current?.state ?? status}
      >
        {current && (renderText ? renderText(current) : current.text)}
        {error && <ErrorNotice error={error} onRetry={retry} />}
        {status === 'pending' && <InlineLoading />}
      </Root>
    );
  },
);
