import { redirect } from 'next/navigation';
import { getCaller, getSessionId, HOME_OF_AREA } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { awaitsCode } from '@/lib/market/access/finish-sign-in';
import { AREA_OF_ROLE } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { signInAction } from './actions';
import { CodeStep } from './code-step';

export const generateMetadata = titled('site.signIn.title');

export default async function SignInPage() {
  const [{ t }, { actor, portal }, sessionId] = await Promise.all([getLanguage(), getCaller(), getSessionId()]);
  if (actor.kind === 'user') redirect(HOME_OF_AREA[AREA_OF_ROLE[actor.role]]);
  if (sessionId && (await awaitsCode(portal, sessionId))) return <CodeStep />;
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
      <p>
        <Link href="/lost-password">{t('people.reset.forgot')}</Link>
      </p>
      <p className="text-muted">{t('people.reset.noAccount')}</p>
    </div>
  );
}
