import { load } from '@/app/_lib/caller';
import { totalsColumns } from '@/components/statements/amounts';
import { hrefOf, type Address } from '@/components/ui/address';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Tabs } from '@/components/ui/list-controls';
import { Aside, Table } from '@/components/ui/table';
import { within } from '@/lib/engine/metering/validities';
import type { StatementMember } from '@/lib/formats/statement/statement-data';
import type { OwnGroups } from '@/lib/market/groups/own-group';
import { daysOfMonth } from '@/lib/market/metering/walk-readings';
import { getStatement } from '@/lib/market/statements/get-statement';
import { listStatements, type StatementRow } from '@/lib/market/statements/list-statements';
import { getLanguage } from '@/lib/platform/i18n/request-language';

const MONTHS_SHOWN = 6;

/** From the party's own statements, which hold every member for a leader and nobody else for a member. */
export async function GroupFigures({ own: { party, groups }, address }: { own: OwnGroups; address: Address }) {
  const language = await getLanguage();
  const { t, format } = language;
  const led = groups.flatMap(({ seats }) => seats.filter((seat) => seat.leader && seat.party === party));
  const lists = await Promise.all([load(listStatements, { preliminary: true }), load(listStatements, {})]);
  const rows = lists
    .flatMap(({ items }) => items)
    .filter(({ kind, month }) => kind === 'share' || led.some((seat) => within(seat, daysOfMonth(month)).length > 0))
    .slice(0, MONTHS_SHOWN);
  const chosen = rows.find(({ id }) => id === address.query.statement) ?? rows[0];
  if (!chosen) return null;
  const { id, kind, month, members, totals } = await load(getStatement, chosen);
  const leads = kind === 'account';
  const title = t(leads ? 'groups.figures.leader' : 'groups.figures.member');
  function labelOf(row: StatementRow): string {
    const name = row.preliminary
      ? t('groups.figures.soFar', { month: format.month(row.month) })
      : format.month(row.month);
    return rows.some((other) => other !== row && other.month === row.month) ? `${name} · ${row.account}` : name;
  }
  return (
    <Card
      flush
      title={title}
      lead={t('groups.figures.lead')}
      actions={
        <>
          {leads && (
            <ButtonLink small href={`/portal/points?view=members&month=${month}`}>
              {t('groups.figures.readings')}
            </ButtonLink>
          )}
          <ButtonLink small href={`/portal/statements/${id}`}>
            {t('groups.figures.statement')}
          </ButtonLink>
        </>
      }
    >
      <div className="border-b border-line px-4 py-3">
        <Tabs
          label={t('common.month')}
          items={rows.map((row) => ({
            href: hrefOf(address, { statement: row.id }),
            label: labelOf(row),
            current: row === chosen,
          }))}
        />
      </div>
      <Table
        caption={title}
        rows={members}
        columns={[
          {
            heading: t('statements.member'),
            total: leads ? t('statements.netted') : undefined,
            cell: ({ name, days }) => (
              <>
                {name}
                <Aside>{format.dayList(days)}</Aside>
              </>
            ),
          },
          ...totalsColumns<StatementMember>(({ share }) => share, language, { total: leads ? totals : undefined }),
        ]}
      />
    </Card>
  );
}
