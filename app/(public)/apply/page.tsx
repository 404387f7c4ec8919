import { redirect } from 'next/navigation';
import { titled } from '@/app/_lib/page-props';
import { Card, Split, Stack } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { requestLinkAction } from './actions';
import { DemoMailLink } from './demo-mail-link';
import { loadApplication, resumePath } from './steps';

export const generateMetadata = titled('applications.apply.title');

export default async function ApplyPage() {
  const [{ t }, application] = await Promise.all([getLanguage(), loadApplication()]);
  if (application) redirect(resumePath(application));
  return (
    <>
      <PageHeader title={t('applications.apply.title')} lead={t('applications.apply.lead')} />
      <Split>
        <Stack>
          <Card title={t('applications.apply.start.title')}>
            <div className="max-w-lg">
              <Form action={requestLinkAction} submit={t('applications.apply.start.submit')}>
                <TextField
                  name="email"
                  type="email"
                  autoComplete="email"
                  label={t('applications.apply.start.email')}
                  hint={t('applications.apply.start.hint')}
                />
              </Form>
            </div>
            <DemoMailLink />
          </Card>
          <p>
            <Link href="/sign-in">{t('applications.apply.start.registered')}</Link>
          </p>
        </Stack>
        <Stack>
          <Card title={t('applications.apply.how.title')}>
            <ol className="list-decimal space-y-2 pl-5 marker:font-semibold marker:text-accent">
              {(['verify', 'fill', 'sign', 'review'] as const).map((step) => (
                <li key={step}>{t(`applications.apply.how.${step}`)}</li>
              ))}
            </ol>
          </Card>
          <Card title={t('applications.apply.need.title')}>
            <p>{t('applications.apply.need.text')}</p>
          </Card>
        </Stack>
      </Split>
    </>
  );
}
