import { stretchesText } from '@/components/nominate/periods';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Aside, Table } from '@/components/ui/table';
import type { ScheduleBoard } from '@/lib/market/schedules/read-board';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { borderHref, partyHref, type Board } from './paths';

type Mismatch = ScheduleBoard['mismatches'][number];

export async function MismatchesCard({
  base,
  board: { day, mismatches, moreMismatches },
}: {
  base: Board;
  board: ScheduleBoard;
}) {
  if (mismatches.length === 0) return null;
  const { t, format } = await getLanguage();
  const side = (code: string, href: string, note?: string | false) => (
    <>
      <Link className="link" href={href}>
        {code}
      </Link>
      {note && <Aside>{note}</Aside>}
    </>
  );
  const noteOn = (code: string, { awaited }: Mismatch, binds: boolean) =>
    awaited.includes(code) ? t('schedules.board.nothingSent') : binds && t('schedules.board.binds');
  /** One figure where it is the same in every period, and otherwise the range. */
  function power({ periods }: Mismatch, of: 'ours' | 'other'): string {
    const sorted = periods.map((period) => period[of]).sort((a, b) => Number(a) - Number(b));
    return [...new Set([sorted[0]!, sorted.at(-1)!])].map((mw) => format.number(mw)).join('–');
  }

  return (
    <Card
      title={t('schedules.board.mismatches')}
      lead={moreMismatches > 0 && t('schedules.board.moreMismatches', { count: format.number(moreMismatches) })}
      flush
    >
      <Table
        caption={t('schedules.board.mismatches')}
        rows={mismatches}
        columns={[
          {
            heading: t('common.party'),
            cell: (row) =>
              side(row.party, partyHref(base, day, row.party), noteOn(row.party, row, row.binding === 'ours')),
          },
          { heading: t('schedules.board.series'), cell: ({ kind }) => t(`schedules.kind.${kind}`) },
          {
            heading: t('schedules.board.otherSide'),
            cell(row) {
              const href = (row.kind === 'sale' ? partyHref : borderHref)(base, day, row.counterparty);
              return side(row.counterparty, href, noteOn(row.counterparty, row, row.binding === 'theirs'));
            },
          },
          {
            heading: t('schedules.board.periods'),
            cell: ({ periods, minutes }) =>
              stretchesText(
                periods.map(({ start }) => start),
                minutes,
              ),
          },
          { heading: t('schedules.board.partyMw'), numeric: true, cell: (row) => power(row, 'ours') },
          { heading: t('schedules.board.otherMw'), numeric: true, cell: (row) => power(row, 'other') },
          { heading: t('schedules.board.differenceMwh'), numeric: true, cell: ({ mwh }) => format.exact(mwh, 3) },
        ]}
      />
    </Card>
  );
}
