'use client';
import { commonMessages } from '../foundation/messages';
import { useMessages } from '../foundation/useMessages';

/** What stops a form from submitting a field's old value while its parent has yet to set the new one. */
export function useLateParentMessage(
  name: string | undefined,
  isAwaitingParent: boolean,
): string | undefined {
  const t = useMessages('common', commonMessages);
  return name && isAwaitingParent ? t('loading') : undefined;
}
