import { titled } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { requestPasswordResetAction } from './actions';

export const generateMetadata = titled('people.reset.title');

export default async function LostPasswordPage() {
  const { t } = await getLanguage();
  return (
    <div className="mx-auto w-full max-w-sm space-y-5 py-6">
      <PageHeader title={t('people.reset.title')} lead={t('people.reset.lead')} />
      <Card>
        <Form action={requestPasswordResetAction} submit={t('people.reset.submit')}>
          <TextField name="email" type="email" label={t('site.signIn.email')} autoComplete="username" />
        </Form>
      </Card>
      <p>
        <Link href="/sign-in">{t('people.reset.back')}</Link>
      </p>
    </div>
  );
}
