import { ChevronLeft, ChevronRight } from 'lucide-react';
import { ButtonLink } from '@/components/ui/button';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function Stepper({ previous, next }: { previous?: string | false; next?: string | false }) {
  const { t } = await getLanguage();
  return (
    <>
      {previous && (
        <ButtonLink href={previous}>
          <ChevronLeft aria-hidden />
          {t('common.previous')}
        </ButtonLink>
      )}
      {next && (
        <ButtonLink href={next}>
          {t('common.next')}
          <ChevronRight aria-hidden />
        </ButtonLink>
      )}
    </>
  );
}
