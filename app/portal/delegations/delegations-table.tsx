import { userMay } from '@/app/_lib/caller';
import { ButtonLink } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Form } from '@/components/ui/form';
import { Badge, type Tone } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import type { DelegationLine, DelegationStatus } from '@/lib/market/access/list-delegations';
import { NARROW_SCOPES } from '@/lib/market/use-case/caller';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { revokeDelegationAction } from './actions';

type Side = 'given' | 'received';

const TONES: Record<DelegationStatus, Tone> = {
  active: 'good',
  paused: 'warn',
  coming: 'info',
  revoked: 'neutral',
  ended: 'neutral',
};
const DESKS = { nominate: '/portal/schedules', bid: '/portal/auctions' };

const otherParty = (row: DelegationLine, side: Side) => (side === 'given' ? row.grantee : row.grantor);

async function Actions({ row, side }: { row: DelegationLine; side: Side }) {
  const { t } = await getLanguage();
  const { id, mandate, status } = row;
  const { code, name } = otherParty(row, side);
  const mayAct = side === 'received' && status === 'active' && (await userMay(NARROW_SCOPES[mandate]));
  const mayEnd = status !== 'revoked' && status !== 'ended' && (await userMay('party.manage'));
  return (
    <div className="flex justify-end gap-2">
      {mayAct && (
        <ButtonLink small href={`${DESKS[mandate]}?for=${encodeURIComponent(code)}`}>
          {t(`people.delegations.act.${mandate}`)}
        </ButtonLink>
      )}
      {mayEnd && (
        <Dialog
          small
          look="quiet"
          trigger={t('people.delegations.revoke')}
          title={t('people.delegations.revokeTitle', { party: name })}
        >
          <Form
            action={revokeDelegationAction}
            look="danger"
            submit={t('people.delegations.revokeSubmit')}
            hidden={{ delegationId: id }}
          >
            <p>{t('people.delegations.revokeWarning')}</p>
          </Form>
        </Dialog>
      )}
    </div>
  );
}

export async function DelegationsTable({ rows, side }: { rows: DelegationLine[]; side: Side }) {
  const { t, format } = await getLanguage();
  return (
    <Table
      caption={t(`people.delegations.${side}`)}
      rows={rows}
      empty={t(`people.delegations.${side}Empty`)}
      columns={[
        {
          heading: t('common.party'),
          cell: (row) => (
            <>
              <span className="font-medium">{otherParty(row, side).name}</span>
              <Aside>{otherParty(row, side).code}</Aside>
            </>
          ),
        },
        {
          heading: t('people.delegations.mandate'),
          cell: ({ mandate }) => t(`people.delegations.mandates.${mandate}`),
        },
        { heading: t('common.period'), cell: ({ validFrom, validTo }) => format.days(validFrom, validTo) },
        { heading: t('people.delegations.grantedBy'), cell: ({ grantedBy }) => grantedBy },
        {
          heading: t('common.status'),
          cell: ({ status, revokedAt, revokedBy }) => (
            <>
              <Badge tone={TONES[status]}>{t(`people.delegations.status.${status}`)}</Badge>
              {revokedAt && revokedBy && (
                <Aside>{t('common.byAt', { name: revokedBy, time: format.instant(revokedAt) })}</Aside>
              )}
            </>
          ),
        },
        { heading: t('people.delegations.actions'), actions: true, cell: (row) => <Actions row={row} side={side} /> },
      ]}
    />
  );
}
