'use client';

import { formatNumber } from '@/lib/platform/i18n/format-number';
import { studyForm } from '@/lib/platform/i18n/messages/studies/form';
import { useMessages } from '../live/use-messages';
import { useFieldError } from '../ui/form';
import { Notice } from '../ui/status';
import { useWords } from '../ui/words';

export const CHECKBOX = 'size-4 align-middle accent-accent';

export function useStudyWords() {
  const { locale } = useWords();
  return {
    say: useMessages(studyForm),
    number: (value: number, places?: number) => formatNumber(locale, value, places),
  };
}

/** The server's objection to a list, which has no control of its own. The form moves to it as to a field. */
export function ListError({ name }: { name: string }) {
  const error = useFieldError(name);
  if (!error) return null;
  return (
    <div aria-invalid tabIndex={-1}>
      <Notice tone="bad">{error}</Notice>
    </div>
  );
}
