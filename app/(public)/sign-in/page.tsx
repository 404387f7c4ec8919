import { redirect } from 'next/navigation';
import { getCaller, HOME_OF_AREA } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { AREA_OF_ROLE } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { signInAction } from './actions';

export const generateMetadata = titled('site.signIn.title');

export default async function SignInPage() {
  const [{ t }, { actor }] = await Promise.all([getLanguage(), getCaller()]);
  if (actor.kind === 'user') redirect(HOME_OF_AREA[AREA_OF_ROLE[actor.role]]);
  return (
    <div className="mx-auto w-full max-w-sm space-y-5 py-6">
      <PageHeader title={t('site.signIn.title')} lead={t('site.signIn.lead')} />
      <Card>
        <Form action={signInAction} submit={t('site.signIn.title')}>
          <TextField name="email" type="email" label={t('site.signIn.email')} autoComplete="username" />
          <TextField
            name="password"
            type="password"
            label={t('site.signIn.password')}
            autoComplete="current-password"
          />
        </Form>
      </Card>
      <p className="text-muted">{t('site.signIn.help')}</p>
    </div>
  );
}
