'use client';
import { type ChangeEvent, type RefObject, useEffect, useState } from 'react';
import { focusedElement } from '../foundation/layers/dom';
import { useEvent } from '../foundation/useEvent';
import type { DateFieldState } from './types';

/** Takes in text that was typed into the server's HTML before hydration. React would overwrite it. */
export function useEarlyText(
  input: RefObject<HTMLInputElement | null>,
  { onChange, onBlur }: DateFieldState['inputProps'],
): void {
  const [wasLeft, setWasLeft] = useState(false);
  const takeText = useEvent(() => {
    const target = input.current;
    if (!target || target.value === target.defaultValue) return;
    onChange({ target } as ChangeEvent<HTMLInputElement>);
    setWasLeft(focusedElement(target) !== target);
  });
  useEffect(takeText, [takeText]);

  // The field can accept the text only once it has rendered with it.
  const accept = useEvent(onBlur);
  useEffect(() => {
    if (wasLeft) accept();
  }, [wasLeft, accept]);
}
