import { load } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { ButtonLink } from '@/components/ui/button';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { describeApplicationLink } from '@/lib/market/applications/start';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { openLinkAction } from '../../actions';

export const generateMetadata = titled('applications.apply.title');

export default async function OpenLinkPage({ params }: RouteProps<'secret'>) {
  const { secret } = await params;
  const [{ t }, link] = await Promise.all([getLanguage(), load(describeApplicationLink, { secret })]);
  return (
    <div className="mx-auto w-full max-w-md space-y-5 py-6">
      {link ? (
        <>
          <PageHeader
            title={t('applications.apply.title')}
            lead={t('applications.apply.open.lead', { email: link.email })}
          />
          <Form
            action={openLinkAction}
            hidden={{ secret }}
            submit={t(`applications.apply.open.${link.resumes ? 'resume' : 'start'}`)}
          />
        </>
      ) : (
        <>
          <PageHeader title={t('applications.apply.dead.title')} lead={t('applications.apply.dead.lead')} />
          <ButtonLink look="primary" href="/apply">
            {t('applications.apply.dead.again')}
          </ButtonLink>
        </>
      )}
    </div>
  );
}
