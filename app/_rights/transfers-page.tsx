import { directionAndPeriod, FormDialog } from '@/components/capacity/parts';
import { spanText } from '@/components/capacity/wording';
import { Card } from '@/components/ui/card';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { Badge } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { listReturns, listTransfers, TRANSFER_STATUSES } from '@/lib/market/rights/read-dealings';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load, userMay } from '../_lib/caller';
import { addressOf } from '../_lib/page-props';
import { acceptTransferAction, declineTransferAction, takeBackReturnAction, withdrawTransferAction } from './actions';
import { isStaff, PartyName, RightsHeader, type RightsProps } from './frame';

const TRANSFER_TONES = {
  offered: 'info',
  accepted: 'good',
  declined: 'neutral',
  withdrawn: 'neutral',
  expired: 'neutral',
} as const;
const RETURN_TONES = { waiting: 'info', onOffer: 'info', resold: 'good', restored: 'neutral' } as const;

async function TransferActions({ transfer }: { transfer: Awaited<ReturnType<typeof listTransfers>>['items'][number] }) {
  const { t, format } = await getLanguage();
  const { id, side, mw, direction, sender } = transfer;
  const common = { small: true, hidden: { id } };
  const sent = side === 'sent';
  return (
    <div className="inline-flex gap-1.5">
      <FormDialog
        {...common}
        look="danger"
        trigger={t(sent ? 'rights.transfer.withdraw' : 'rights.transfer.decline')}
        action={sent ? withdrawTransferAction : declineTransferAction}
      >
        <p>{t('rights.transfer.closeExplain', { party: sender.name })}</p>
      </FormDialog>
      {!sent && (
        <FormDialog
          {...common}
          look="primary"
          trigger={t('rights.transfer.accept')}
          title={t('rights.transfer.acceptTitle')}
          action={acceptTransferAction}
        >
          <p>
            {t('rights.transfer.acceptExplain', {
              mw: format.number(mw),
              direction,
              period: spanText(transfer, format),
            })}
          </p>
        </FormDialog>
      )}
    </div>
  );
}

async function Returns({ staff, trades }: { staff: boolean; trades: boolean }) {
  const [language, returns] = await Promise.all([getLanguage(), load(listReturns, {})]);
  const { t, format } = language;
  const euros = (amount: string | null) => (amount ? format.number(amount, 2) : '–');
  return (
    <Card flush title={t('rights.return.title')}>
      <Table
        caption={t('rights.return.title')}
        rows={returns}
        empty={t('rights.return.empty')}
        columns={[
          staff && { heading: t('common.party'), cell: ({ party }) => <PartyName party={party} /> },
          {
            heading: t('rights.auction'),
            cell: ({ reference }) => <span className="whitespace-nowrap">{reference}</span>,
          },
          ...directionAndPeriod(language),
          { heading: t('rights.mw'), numeric: true, cell: ({ mw }) => format.number(mw) },
          { heading: t('rights.price'), numeric: true, cell: ({ priceEur }) => euros(priceEur) },
          { heading: t('rights.return.earned'), numeric: true, cell: ({ earnedEur }) => euros(earnedEur) },
          {
            heading: t('common.status'),
            cell: ({ status }) => <Badge tone={RETURN_TONES[status]}>{t(`rights.return.status.${status}`)}</Badge>,
          },
          trades && {
            heading: t('rights.actions'),
            actions: true,
            cell: ({ id, status, mw }) =>
              status === 'waiting' && (
                <FormDialog small trigger={t('rights.return.takeBack')} action={takeBackReturnAction} hidden={{ id }}>
                  <p>{t('rights.return.takeBackExplain', { mw: format.number(mw) })}</p>
                </FormDialog>
              ),
          },
        ]}
      />
    </Card>
  );
}

export async function TransfersPage({ base, ...props }: RightsProps) {
  const [language, address, trades] = await Promise.all([
    getLanguage(),
    addressOf(`${base}/transfers`, props),
    userMay('rights.trade'),
  ]);
  const { t, format } = language;
  const transfers = await load(listTransfers, address.query);
  const options = TRANSFER_STATUSES.map((value) => ({
    value,
    label: t(`rights.transfer.status.${value}`),
  }));
  return (
    <>
      <RightsHeader base={base} tab="transfers" />
      <Card flush title={t('rights.transfer.title')}>
        <ListFilters address={address} filters={[{ name: 'status', label: t('common.status'), options }]} />
        <Table
          caption={t('rights.transfer.title')}
          rows={transfers.items}
          empty={t(address.query.status ? 'common.noMatch' : 'rights.transfer.empty')}
          columns={[
            {
              heading: t(isStaff(base) ? 'rights.transfer.parties' : 'common.party'),
              cell: ({ side, sender, receiver, note }) => (
                <>
                  {!side && `${sender.code} → ${receiver.code}`}
                  {side &&
                    (side === 'sent'
                      ? t('rights.transfer.to', { party: receiver.name })
                      : t('rights.transfer.from', { party: sender.name }))}
                  {note && <Aside>{note}</Aside>}
                </>
              ),
            },
            {
              heading: t('rights.auction'),
              cell: ({ reference }) => <span className="whitespace-nowrap">{reference}</span>,
            },
            ...directionAndPeriod(language),
            { heading: t('rights.mw'), numeric: true, cell: ({ mw }) => format.number(mw) },
            {
              heading: t('common.status'),
              cell: ({ status, deadline, decidedAt }) => (
                <>
                  <Badge tone={TRANSFER_TONES[status]}>{t(`rights.transfer.status.${status}`)}</Badge>
                  <Aside>
                    {status === 'offered'
                      ? t('rights.transfer.until', { time: format.instant(deadline) })
                      : format.instant(decidedAt ?? deadline)}
                  </Aside>
                </>
              ),
            },
            trades && {
              heading: t('rights.actions'),
              actions: true,
              cell: (row) => row.status === 'offered' && <TransferActions transfer={row} />,
            },
          ]}
        />
        <Pager address={address} page={transfers} />
      </Card>
      <Returns staff={isStaff(base)} trades={trades} />
    </>
  );
}
