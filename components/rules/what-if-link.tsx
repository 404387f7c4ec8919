import { FlaskConical } from 'lucide-react';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { ButtonLink } from '../ui/button';

/** `path` is that of the parameters, in the reader's own area. */
export async function WhatIfLink({ path }: { path: string }) {
  const { t } = await getLanguage();
  return (
    <ButtonLink href={path.replace('parameters', 'what-if')}>
      <FlaskConical aria-hidden />
      {t('insight.whatIf.tryFirst')}
    </ButtonLink>
  );
}
