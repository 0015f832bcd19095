'use client';
import { type AllowNull, DaybookError } from '@daybook/core';
import { HolidaySetsContext, attempt } from '@daybook/react/internal';
import {
  type ForwardRefExoticComponent,
  type ForwardedRef,
  type PropsWithoutRef,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
  forwardRef,
  useContext,
} from 'react';
import { ErrorBoundary } from './ErrorBoundary';
import { Failure } from './Failure';
import { HydrationGuard, IntlMarkContext } from './HydrationGuard';
import type { CommonProps, ElementProps } from './Root';
import { checkCommonProps, checkSettings } from './checkProps';
import { DaybookProvider, type DaybookSettings, SettingsContext } from './settings';
import { withoutNullsExcept } from './withoutNullsExcept';

/**
 * The first signature lets JSX pass `null` for an optional prop. `ComponentProps` reads the last one, so code that
 * wraps a component does not have to handle `null`.
 */
export type DaybookComponent<Props, Element> = ((
  props: AllowNull<Props> & RefAttributes<Element>,
) => ReactElement) &
  ForwardRefExoticComponent<PropsWithoutRef<Props> & RefAttributes<Element>>;

interface ViewProps<Element> {
  props: ElementProps;
  rootRef: ForwardedRef<Element>;
}

/** For these controlled props `null` means "nothing is chosen". For all others it means that the prop is absent. */
const NULL_IS_A_VALUE = ['value', 'region', 'compareRegion', 'selectedSlot'];

/** What bad input causes. React and frameworks throw other things to suspend or redirect, and those must pass. */
const isInputError = (error: unknown): boolean =>
  error instanceof DaybookError || error instanceof TypeError || error instanceof RangeError;

/**
 * Makes a public component of a render function. It forwards the ref, turns the settings among the props into
 * context, drops props that are `null`, and shows an error in place. With `isField`, the error also stops a form.
 *
 * A server runs no error boundary, and there only what `render` itself throws can be caught. So read and check the
 * props in `render` or in its hooks, and not in the components that it returns.
 */
export function daybookComponent<Props extends CommonProps, Element = HTMLDivElement>(
  name: string,
  render: (props: Omit<Props, keyof DaybookSettings>, ref: ForwardedRef<Element>) => ReactNode,
  { isField = false }: { isField?: boolean } = {},
): DaybookComponent<Props, Element> {
  const renderFailure = (error: unknown, props: ElementProps, ref: ForwardedRef<Element>): ReactElement => (
    <Failure error={error} props={props} rootRef={ref} isField={isField} />
  );

  function View({ props, rootRef: ref }: ViewProps<Element>): ReactNode {
    // The guard around this view sets its mark only until the page has hydrated.
    const hydrated = useContext(IntlMarkContext) === undefined;
    try {
      checkCommonProps(props);
      return render(props as Props, ref);
    } catch (error) {
      // Hydration must give what the server gave. After it, the error boundary takes over.
      if (hydrated || !isInputError(error)) throw error;
      return renderFailure(error, props, ref);
    }
  }

  function GuardedView({ props, rootRef: ref }: ViewProps<Element>): ReactElement {
    const settings = useContext(SettingsContext);
    const holidaySets = useContext(HolidaySetsContext);
    const { error: settingsError } = attempt(() => checkSettings(settings, holidaySets));
    if (settingsError) return renderFailure(settingsError, props, ref);
    return (
      <ErrorBoundary resetKey={props} fallback={(error) => renderFailure(error, props, ref)}>
        <HydrationGuard name={name}>
          <View props={props} rootRef={ref} />
        </HydrationGuard>
      </ErrorBoundary>
    );
  }

  const Component = forwardRef<Element, Props>(function Component(props, ref) {
    const { locale, messages, today, timeZone, firstWeekday, hourCycle, holidaySets, ...viewProps } =
      withoutNullsExcept<Props>(NULL_IS_A_VALUE, props as AllowNull<Props>);
    return (
      <DaybookProvider {...{ locale, messages, today, timeZone, firstWeekday, hourCycle, holidaySets }}>
        <GuardedView props={viewProps} rootRef={ref} />
      </DaybookProvider>
    );
  });
  Component.displayName = name;
  return Component as DaybookComponent<Props, Element>;
}
