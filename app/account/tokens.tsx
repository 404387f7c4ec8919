import { load } from '@/app/_lib/caller';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Badge } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { dayAt } from '@/lib/engine/time/market-time';
import { scopesOpenTo, TOKEN_EXPIRIES } from '@/lib/market/access/create-token';
import { listTokens } from '@/lib/market/access/own-tokens';
import type { Role } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { createTokenAction, revokeTokenAction } from './actions';

async function NewToken({ role }: { role: Role }) {
  const { t } = await getLanguage();
  const scopes = scopesOpenTo(role).map((scope) => ({
    value: scope === 'write' ? 'read write' : scope,
    label: t(`access.tokens.${scope}`),
  }));
  const expiries = TOKEN_EXPIRIES.map((value) => ({
    value,
    label: value === 'never' ? t('common.openEnded') : t('access.tokens.days', { days: value }),
  }));
  return (
    <Dialog trigger={t('access.tokens.new')} title={t('access.tokens.new')}>
      <Form action={createTokenAction} submit={t('access.tokens.create')}>
        <TextField name="name" label={t('access.name')} hint={t('access.tokens.nameHint')} autoComplete="off" />
        <FieldRow>
          <SelectField name="scopes" label={t('access.tokens.scope')} options={scopes} blank={false} />
          <SelectField
            name="expiry"
            label={t('access.tokens.expiry')}
            options={expiries}
            blank={false}
            defaultValue="90"
          />
        </FieldRow>
      </Form>
    </Dialog>
  );
}

async function RevokeToken({ id, name }: { id: string; name: string }) {
  const { t } = await getLanguage();
  return (
    <Dialog small look="quiet" trigger={t('access.tokens.revoke')} title={t('access.tokens.revokeTitle', { name })}>
      <Form action={revokeTokenAction} look="danger" submit={t('access.tokens.revoke')} hidden={{ tokenId: id }}>
        <p>{t('access.tokens.revokeWarning')}</p>
      </Form>
    </Dialog>
  );
}

export async function Tokens({ role }: { role: Role }) {
  const [{ t, format }, tokens] = await Promise.all([getLanguage(), load(listTokens, {})]);
  const day = (instant: Date | null) => (instant ? format.day(dayAt(instant.getTime())) : t('common.openEnded'));
  return (
    <Card flush title={t('access.tokens.title')} lead={t('access.tokens.lead')} actions={<NewToken role={role} />}>
      <Table
        caption={t('access.tokens.title')}
        rows={tokens}
        empty={t('access.tokens.empty')}
        columns={[
          { heading: t('access.name'), cell: ({ name }) => <span className="font-medium">{name}</span> },
          {
            heading: t('access.tokens.scope'),
            cell: ({ scopes }) => t(scopes.includes('write') ? 'access.tokens.write' : 'access.tokens.read'),
          },
          { heading: t('access.tokens.created'), cell: ({ createdAt }) => day(createdAt) },
          {
            heading: t('access.tokens.expires'),
            cell: ({ expired, expiresAt }) =>
              expired ? <Badge tone="warn">{t('access.tokens.expired')}</Badge> : day(expiresAt),
          },
          {
            heading: t('access.tokens.revoke'),
            actions: true,
            cell: ({ id, name }) => <RevokeToken id={id} name={name} />,
          },
        ]}
      />
    </Card>
  );
}
