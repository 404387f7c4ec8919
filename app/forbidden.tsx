import { ButtonLink } from '@/components/ui/button';
import { DeadEnd } from '@/components/shell/dead-end';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export default async function Forbidden() {
  const { t } = await getLanguage();
  return (
    <DeadEnd title={t('site.error.forbidden')} text={t('site.error.forbiddenHelp')}>
      <ButtonLink href="/sign-in" look="primary">
        {t('site.error.home')}
      </ButtonLink>
    </DeadEnd>
  );
}
