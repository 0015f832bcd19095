'use client';
import { useHydrated } from '@daybook/react/internal';
import {
  type ReactElement,
  type ReactNode,
  createContext,
  createElement,
  useId,
  useSyncExternalStore,
} from 'react';
import { intlFingerprint } from './intlFingerprint';
import { useLocale } from './settings';

/**
 * What the server writes as `data-intl` on a component's root: which component it is, and its `intlFingerprint`.
 * It is set only on the server and while hydrating.
 */
export const IntlMarkContext = /* @__PURE__ */ createContext<string | undefined>(undefined);

/** Under a Content Security Policy without `'unsafe-inline'`, a browser ignores the `style` attributes of HTML. */
function hasBlockedStyles(root: HTMLElement): boolean {
  // Our fields have no inline styles, but password managers and other tools leave empty attributes on them.
  const elements = [root, ...root.querySelectorAll<HTMLElement>('[style]:not(input, textarea)')];
  return elements.some((element) => element.hasAttribute('style') && element.style.length === 0);
}

/**
 * Returns the tag name of a component's root if its HTML from the server cannot be hydrated. HTML that is not found,
 * as in a shadow root or another document, is hydrated in the usual way, and React recovers from a mismatch itself.
 */
function findUnusableRoot(identity: string, mark: string): string | undefined {
  if (typeof document === 'undefined') return undefined;
  const root = document.querySelector<HTMLElement>(`[data-intl^=${JSON.stringify(identity)}]`);
  if (!root) return undefined;
  return root.dataset.intl !== mark || hasBlockedStyles(root) ? root.localName : undefined;
}

const subscribeToNothing = (): (() => void) => () => {};
const afterHydration = (): undefined => undefined;

/**
 * Hydration keeps the server's text and attributes, and that is wrong in two cases: where server and browser have
 * different locale data, and where the browser has blocked inline styles. In these cases the guard leaves the server's
 * HTML untouched while the page hydrates, and then renders the component anew. React sets styles through the CSS
 * object model, which a policy allows.
 */
export function HydrationGuard({ name, children }: { name: string; children: ReactNode }): ReactElement {
  const hydrated = useHydrated();
  const locale = useLocale();
  // Ids repeat on a page that has several React roots, so the identity also has all that the answer depends on.
  const identity = `${name} ${useId()} ${locale.locale} ${locale.hourCycle}:`;
  const mark = hydrated ? undefined : identity + intlFingerprint(locale);
  // The server snapshot is where React lets a hydrating component read what the server has left in the page.
  const unusableRoot = useSyncExternalStore<string | undefined>(
    subscribeToNothing,
    afterHydration,
    () => mark && findUnusableRoot(identity, mark),
  );

  if (unusableRoot) {
    return createElement(unusableRoot, {
      suppressHydrationWarning: true,
      dangerouslySetInnerHTML: { __html: '' },
    });
  }
  return <IntlMarkContext.Provider value={mark}>{children}</IntlMarkContext.Provider>;
}
