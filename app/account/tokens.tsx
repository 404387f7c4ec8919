import { load } from '@/app/_lib/caller';
import { TokensTable } from '@/app/_users/tokens-table';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { scopesOpenTo, TOKEN_EXPIRIES } from '@/lib/market/access/create-token';
import { listTokens } from '@/lib/market/access/tokens';
import type { Role } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { createTokenAction, revokeTokenAction } from './actions';
import { ScopeFields } from './scope-fields';

async function NewToken({ role }: { role: Role }) {
  const { t } = await getLanguage();
  const scopes = scopesOpenTo(role).map((value) => ({
    value,
    label: t(`access.tokens.scopes.${value}`),
    hint: t(`access.tokens.scopeHints.${value}`),
  }));
  const expiries = TOKEN_EXPIRIES.map((value) => ({
    value,
    label: t('access.tokens.days', { days: value }),
  }));
  return (
    <Dialog trigger={t('access.tokens.new')} title={t('access.tokens.new')}>
      <Form action={createTokenAction} submit={t('access.tokens.create')}>
        <TextField name="name" label={t('access.name')} hint={t('access.tokens.nameHint')} autoComplete="off" />
        <ScopeFields legend={t('access.tokens.scope')} scopes={scopes} />
        <SelectField
          name="expiry"
          label={t('access.tokens.expiry')}
          options={expiries}
          blank={false}
          defaultValue="90"
        />
      </Form>
    </Dialog>
  );
}

export async function Tokens({ role }: { role: Role }) {
  const [{ t }, tokens] = await Promise.all([getLanguage(), load(listTokens, {})]);
  return (
    <Card
      flush
      title={t('access.tokens.title')}
      lead={t('access.tokens.lead')}
      actions={
        <>
          <Link href="/developers">{t('api.title')}</Link>
          <NewToken role={role} />
        </>
      }
    >
      <TokensTable tokens={tokens} empty={t('access.tokens.empty')} revoke={revokeTokenAction} />
    </Card>
  );
}
