'use client';
import { isObject } from '@daybook/core/internal';
import type { ForwardedRef, InputHTMLAttributes, ReactElement } from 'react';
import type { ElementProps } from './Root';
import { cx } from './cx';
import { commonMessages } from './messages';
import { DaybookProvider } from './settings';
import { ErrorNotice } from './states';

type FieldProps = Pick<
  InputHTMLAttributes<HTMLInputElement>,
  'name' | 'form' | 'required' | 'disabled' | 'readOnly'
>;

/** Stops a form that would otherwise be submitted without the field. */
function InvalidInput({ name, form, required, disabled, readOnly }: FieldProps): ReactElement | null {
  if (!name && !required) return null;
  return (
    <input
      ref={(input) => input?.setCustomValidity(commonMessages.error)}
      className="daybook-sr"
      tabIndex={-1}
      aria-hidden
      required
      form={form}
      disabled={disabled}
      readOnly={readOnly}
    />
  );
}

interface FailureProps<Element> {
  error: unknown;
  props: ElementProps & FieldProps;
  rootRef: ForwardedRef<Element>;
  isField: boolean;
}

/** Stands in for a component that failed. It is made of spans, since the component may stand in a paragraph. */
export function Failure<Element>({ error, props, rootRef, isField }: FailureProps<Element>): ReactElement {
  return (
    <span
      ref={rootRef as ForwardedRef<HTMLSpanElement>}
      className={cx('daybook', 'daybook-failure', props.className)}
      style={isObject(props.style) ? props.style : undefined}
    >
      {/* The settings themselves may be what is wrong. */}
      <DaybookProvider locale="en" hourCycle="h23">
        <ErrorNotice error={error} />
      </DaybookProvider>
      {isField && <InvalidInput {...props} />}
    </span>
  );
}
