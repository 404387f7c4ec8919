import { Dialog } from '@/components/ui/dialog';
import { Form } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { Badge } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { dayAt } from '@/lib/engine/time/market-time';
import type { TokenSummary } from '@/lib/market/access/tokens';
import { TOKEN_SCOPES } from '@/lib/market/use-case/caller';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Translate } from '@/lib/platform/i18n/translator';

function describeScopes(scopes: string[], t: Translate): string {
  if (scopes.join() === 'read') return t('access.tokens.readOnly');
  const held = TOKEN_SCOPES.filter((scope) => scopes.includes(scope));
  return held.map((scope) => t(`access.tokens.scopes.${scope}`)).join(', ');
}

interface Props {
  tokens: TokenSummary[];
  empty: string;
  revoke: FormAction;
  withOwners?: boolean;
}

export async function TokensTable({ tokens, empty, revoke, withOwners = false }: Props) {
  const { t, format } = await getLanguage();
  const day = (instant: Date | null) => (instant ? format.day(dayAt(instant.getTime())) : t('common.openEnded'));
  return (
    <Table
      caption={t('access.tokens.title')}
      rows={tokens}
      empty={empty}
      columns={[
        {
          heading: t('access.name'),
          cell: ({ name, scopes }) => (
            <>
              <span className="font-medium wrap-anywhere">{name}</span>
              <Aside>{describeScopes(scopes, t)}</Aside>
            </>
          ),
        },
        withOwners && { heading: t('people.colleagues.owner'), cell: ({ user }) => user.name },
        { heading: t('access.tokens.created'), cell: ({ createdAt }) => day(createdAt) },
        {
          heading: t('access.tokens.lastUsed'),
          cell: ({ lastUsedAt }) => (lastUsedAt ? format.instant(lastUsedAt) : t('access.users.never')),
        },
        {
          heading: t('access.tokens.expires'),
          cell: ({ expired, expiresAt }) =>
            expired ? <Badge tone="warn">{t('access.tokens.expired')}</Badge> : day(expiresAt),
        },
        {
          heading: t('access.tokens.revoke'),
          actions: true,
          cell: ({ id, name }) => (
            <Dialog
              small
              look="quiet"
              trigger={t('access.tokens.revoke')}
              title={t('access.tokens.revokeTitle', { name })}
            >
              <Form action={revoke} look="danger" submit={t('access.tokens.revoke')} hidden={{ tokenId: id }}>
                <p>{t('access.tokens.revokeWarning')}</p>
              </Form>
            </Dialog>
          ),
        },
      ]}
    />
  );
}
