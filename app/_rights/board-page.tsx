import { borderOptions, DayFields, DirectionFields, MwField } from '@/components/capacity/fields';
import { FormDialog } from '@/components/capacity/parts';
import { Card } from '@/components/ui/card';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { Badge } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { BOARD_SIDES, listBoardNotices } from '@/lib/market/rights/notice-board';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load, userMay } from '../_lib/caller';
import { addressOf } from '../_lib/page-props';
import { postBoardNoticeAction, removeBoardNoticeAction, takeDownBoardNoticeAction } from './actions';
import { PartyName, RightsHeader, type RightsProps } from './frame';

export async function BoardPage({ base, ...props }: RightsProps) {
  const [{ t, format }, address] = await Promise.all([getLanguage(), addressOf(`${base}/board`, props)]);
  const [trades, moderates] = await Promise.all([userMay('rights.trade'), userMay('capacity.write')]);
  const { notices, borders, firstTradableDay } = await load(listBoardNotices, address.query);
  const sides = BOARD_SIDES.map((value) => ({ value, label: t(`rights.board.${value}`) }));
  const post = trades && (
    <FormDialog look="primary" trigger={t('rights.board.post')} action={postBoardNoticeAction}>
      <SelectField name="side" label={t('rights.board.side')} options={sides} />
      <DirectionFields borders={borders} />
      <DayFields firstDay={firstTradableDay} />
      <FieldRow>
        <MwField name="mw" label={t('rights.mw')} />
        <TextField optional name="priceEur" inputMode="decimal" label={t('rights.price')} autoComplete="off" />
      </FieldRow>
      <TextField name="contact" label={t('rights.board.contact')} hint={t('rights.board.contactHint')} />
    </FormDialog>
  );
  return (
    <>
      <RightsHeader base={base} tab="board" actions={post} />
      <Card flush title={t('rights.tab.board')} lead={t('rights.board.lead')}>
        <ListFilters
          address={address}
          filters={[
            { name: 'border', label: t('capacity.border'), options: borderOptions(borders) },
            { name: 'side', label: t('rights.board.side'), options: sides },
          ]}
        />
        <Table
          caption={t('rights.tab.board')}
          rows={notices.items}
          empty={t('rights.board.empty')}
          columns={[
            { heading: t('common.party'), cell: ({ party }) => <PartyName party={party} /> },
            {
              heading: t('rights.board.side'),
              cell: ({ side }) => <Badge tone={side === 'sell' ? 'info' : 'good'}>{t(`rights.board.${side}`)}</Badge>,
            },
            {
              heading: t('capacity.direction'),
              cell: ({ direction }) => <span className="font-medium whitespace-nowrap">{direction}</span>,
            },
            { heading: t('common.period'), cell: ({ firstDay, lastDay }) => format.days(firstDay, lastDay) },
            { heading: t('rights.mw'), numeric: true, cell: ({ mw }) => format.number(mw) },
            {
              heading: t('rights.price'),
              numeric: true,
              cell: ({ priceEur }) => (priceEur ? format.number(priceEur, 2) : '–'),
            },
            {
              heading: t('rights.board.contact'),
              cell: ({ contact }) => <span className="wrap-anywhere">{contact}</span>,
            },
            (trades || moderates) && {
              heading: t('rights.actions'),
              actions: true,
              cell: ({ id, own }) =>
                (own || moderates) && (
                  <FormDialog
                    small
                    look="danger"
                    trigger={t('common.remove')}
                    action={own ? removeBoardNoticeAction : takeDownBoardNoticeAction}
                    hidden={{ id }}
                  >
                    <p>{t('rights.board.removeExplain')}</p>
                  </FormDialog>
                ),
            },
          ]}
        />
        <Pager address={address} page={notices} />
      </Card>
    </>
  );
}
