import type { ReactNode } from 'react';
import { requireUser } from '@/app/_lib/caller';
import { ReauthenticationFields } from '@/app/account/reauthentication-fields';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { Facts } from '@/components/ui/facts';
import { SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { Badge, type Tone } from '@/components/ui/status';
import type { UserDetails, UserStatus } from '@/lib/market/access/list-users';
import type { Role } from '@/lib/platform/access/roles';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Translate } from '@/lib/platform/i18n/translator';

// Shared by OST's pages of all users and a company's pages of its own.

const TONES: Record<UserStatus, Tone> = { active: 'good', invited: 'info', disabled: 'bad' };

export const roleOptions = (t: Translate, roles: readonly Role[]) =>
  roles.map((value) => ({ value, label: t(`common.role.${value}`) }));

export async function StatusBadge({ status }: { status: UserStatus }) {
  const { t } = await getLanguage();
  return <Badge tone={TONES[status]}>{t(`access.users.status.${status}`)}</Badge>;
}

export async function InviteeFields() {
  const { t, locale } = await getLanguage();
  const languages = LOCALES.map((value) => ({ value, label: t(`people.colleagues.languages.${value}`) }));
  return (
    <>
      <TextField name="name" label={t('access.fullName')} autoComplete="off" />
      <TextField name="email" type="email" label={t('site.signIn.email')} autoComplete="off" />
      <SelectField
        name="locale"
        label={t('people.colleagues.language')}
        options={languages}
        blank={false}
        defaultValue={locale}
      />
    </>
  );
}

interface Props {
  user: UserDetails;
  action: FormAction;
}

export async function DisableUser({ user: { id, name }, action }: Props) {
  const { t } = await getLanguage();
  return (
    <Dialog look="danger" trigger={t('access.users.disable')} title={t('access.users.disableTitle', { name })}>
      <Form action={action} look="danger" submit={t('access.users.disable')} hidden={{ userId: id }}>
        <p>{t('access.users.disableWarning')}</p>
        <TextField name="reason" label={t('access.users.reason')} hint={t('access.users.reasonHint')} />
      </Form>
    </Dialog>
  );
}

export async function ResetSecondFactor({ user: { id, name, hasSecondFactor }, action }: Props) {
  const [{ t }, viewer] = await Promise.all([getLanguage(), requireUser()]);
  if (!hasSecondFactor || viewer.id === id) return null;
  return (
    <Dialog trigger={t('people.secondFactor.reset')} title={t('people.secondFactor.reset')}>
      <Form action={action} look="danger" submit={t('people.secondFactor.reset')} hidden={{ userId: id }}>
        <p>{t('people.secondFactor.resetWarning', { name })}</p>
        <TextField name="reason" label={t('access.users.reason')} hint={t('access.users.reasonHint')} />
        <ReauthenticationFields />
      </Form>
    </Dialog>
  );
}

export async function UserFacts({ user, children }: { user: UserDetails; children?: ReactNode }) {
  const { t, format } = await getLanguage();
  const { lastSignInAt, linkExpiresAt } = user;
  return (
    <Card>
      <Facts
        items={[
          { label: t('site.signIn.email'), value: user.email },
          { label: t('access.users.since'), value: format.instant(user.createdAt) },
          {
            label: t('access.users.lastSignIn'),
            value: lastSignInAt ? format.instant(lastSignInAt) : t('access.users.never'),
          },
          {
            label: t('people.secondFactor.title'),
            value: t(user.hasSecondFactor ? 'people.secondFactor.on' : 'people.secondFactor.off'),
          },
          ...(linkExpiresAt ? [{ label: t('access.users.linkUntil'), value: format.instant(linkExpiresAt) }] : []),
        ]}
      />
      {children}
    </Card>
  );
}
