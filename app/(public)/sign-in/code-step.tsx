import { signOutAction } from '@/app/_lib/shell-actions';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { finishSignInAction } from './actions';

export async function CodeStep() {
  const { t } = await getLanguage();
  return (
    <section className="mx-auto w-full max-w-sm space-y-5 py-6">
      <PageHeader title={t('people.secondFactor.title')} lead={t('people.secondFactor.askLead')} />
      <Card>
        <Form action={finishSignInAction} submit={t('site.signIn.title')}>
          <TextField
            autoFocus
            name="code"
            label={t('access.confirm.code')}
            hint={t('access.confirm.codeHint')}
            autoComplete="one-time-code"
          />
        </Form>
      </Card>
      <p className="text-muted">{t('people.secondFactor.askHelp')}</p>
      <form action={signOutAction}>
        <Button type="submit">{t('people.secondFactor.startAgain')}</Button>
      </form>
    </section>
  );
}
