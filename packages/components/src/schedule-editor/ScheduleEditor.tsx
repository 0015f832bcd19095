'use client';
import { daybookComponent } from '../foundation/internal';
import { Frame } from './frame/Frame';
import { Layout } from './frame/Layout';
import { checkEditorProps } from './frame/checkEditorProps';
import { useEditorMessages } from './frame/useEditorMessages';
import type { EditorComponent, ScheduleEditorProps } from './types';

/**
 * Edits a definition. The week is in front, and holidays, seasons, rotations and the rest are in tabs.
 *
 * @example
 * ```tsx
 * import type { Definition } from 'daybook';
 * import { ScheduleEditor } from 'daybook/components';
 * import { useState } from 'react';
 *
 * export function ShopHours() {
 *   const [hours, setHours] = useState<Definition>({ timeZone: 'Europe/Berlin' });
 *   return <ScheduleEditor value={hours} onChange={setHours} />;
 * }
 * ```
 */
export const ScheduleEditor = /* @__PURE__ */ daybookComponent<ScheduleEditorProps>(
  'ScheduleEditor',
  function ScheduleEditor({ sections, ...rest }, ref) {
    checkEditorProps({ sections, ...rest });
    const t = useEditorMessages();
    return (
      <Frame ref={ref} card aria-label={t('label')} {...rest}>
        <Layout sections={sections} />
      </Frame>
    );
  },
  { isField: true },
) as EditorComponent<ScheduleEditorProps>;
