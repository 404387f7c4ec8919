import { mwhText } from '@/lib/engine/quantities/energy';
import { showsShares } from '@/lib/formats/statement/statement-facts';
import type { ExplainedPeriod } from '@/lib/market/statements/explain-period';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Card } from '../ui/card';
import { Facts } from '../ui/facts';
import { Link } from '../ui/link';
import { Badge } from '../ui/status';
import { Aside, Table, type Column } from '../ui/table';

interface Props {
  explained: ExplainedPeriod;
  /** Staff can open the upload behind a version. */
  opensUploads: boolean;
}

async function Source({ source, opensUploads }: { source: ExplainedPeriod['sources']['ace']; opensUploads: boolean }) {
  const { t, format } = await getLanguage();
  if (!source?.savedAt) return null;
  const text = t('statements.inputs.version', {
    version: String(source.version),
    time: format.instant(source.savedAt),
  });
  return opensUploads ? <Link href={`/operator/uploads/${source.id}`}>{text}</Link> : text;
}

export async function SystemInputs({ explained: { line, sources }, opensUploads }: Props) {
  const { t, format } = await getLanguage();
  const { period, prices } = line;
  const fact = (label: string, value: string | null, unit: string, source: keyof typeof sources) =>
    value === null
      ? []
      : [
          {
            label,
            value: `${format.exact(value)} ${unit}`,
            note: period.derived ? (
              t('balancing.derived.note')
            ) : (
              <Source source={sources[source]} opensUploads={opensUploads} />
            ),
          },
        ];
  const items =
    prices.rules === 'interim'
      ? [
          ...fact(`${t('common.base.reference')}, ${period.referenceSource}`, period.reference, 'EUR/MWh', 'prices'),
          ...fact('ACE', period.aceMw, 'MW', 'ace'),
        ]
      : [
          ...fact(t('common.base.balancing'), period.balancing, 'EUR/MWh', 'system'),
          ...fact(t('common.base.average'), period.average, 'EUR/MWh', 'system'),
        ];
  return (
    <Card title={t('statements.system')}>
      <Facts items={[{ label: t('files.fields.state'), value: t(`common.state.${prices.state}`) }, ...items]} />
    </Card>
  );
}

type Reading = ExplainedPeriod['readings'][number];
type Pair = ExplainedPeriod['trades'][number];

export async function PartyInputs({ explained, opensUploads }: Props) {
  const { t, format } = await getLanguage();
  const { statement, line, members, readings, trades, orders } = explained;
  const isGroup = showsShares(statement);
  const mwh = (wh: bigint): string => format.exact(mwhText(wh), 3);
  const member = isGroup && {
    heading: t('statements.member'),
    cell: ({ party }: { party: string }) => members.find(({ code }) => code === party)?.name,
  };
  const source = {
    heading: t('statements.inputs.source'),
    cell: (row: Pick<Pair, 'source'> & { order?: string }) => (
      <Aside>
        {row.order}
        <Source source={row.source} opensUploads={opensUploads} />
      </Aside>
    ),
  };
  const energy = <Row,>(name: keyof typeof line.energies, wh: (row: Row) => bigint): Column<Row> => ({
    heading: `${t(`common.energy.${name}`)}, MWh`,
    numeric: true,
    cell: (row) => mwh(wh(row)),
    total: mwh(line.energies[name]),
  });
  const pairColumns = (first: 'bought' | 'up', second: 'sold' | 'down') => [
    source,
    energy<Pair>(first, ({ energiesWh }) => energiesWh[0]),
    energy<Pair>(second, ({ energiesWh }) => energiesWh[1]),
  ];

  return (
    <>
      {isGroup && (
        <Card title={t('statements.inputs.members')} flush>
          <Table
            caption={t('statements.inputs.members')}
            rows={members}
            columns={[
              { heading: t('statements.member'), cell: ({ name }) => name, total: t('statements.netted') },
              {
                heading: t('statements.imbalanceMwh'),
                numeric: true,
                cell: ({ imbalanceWh }) => mwh(imbalanceWh),
                total: mwh(line.imbalanceWh),
              },
            ]}
          />
        </Card>
      )}
      <Card title={t('files.kinds.meter.name')} flush>
        <Table
          caption={t('files.kinds.meter.name')}
          rows={readings}
          empty={t('statements.inputs.noPoints')}
          columns={[
            {
              heading: t('files.fields.point'),
              total: t('common.total'),
              cell: ({ name, point, estimated, spread, profile }) => (
                <>
                  {name} {spread && <Badge tone="warn">{t('statements.mark.spread')}</Badge>}
                  {estimated && <Badge tone="warn">{t('statements.inputs.profile', { profile: profile ?? '' })}</Badge>}
                  <Aside>{point}</Aside>
                </>
              ),
            },
            member,
            source,
            energy<Reading>('injection', ({ injectionWh }) => injectionWh),
            energy<Reading>('withdrawal', ({ withdrawalWh }) => withdrawalWh),
          ]}
        />
      </Card>
      <Card title={t('statements.inputs.trades')} flush>
        <Table
          caption={t('statements.inputs.trades')}
          rows={trades}
          empty={t('statements.inputs.noTrades')}
          columns={[
            {
              heading: t('files.fields.counterparty'),
              total: t('common.total'),
              cell: (row) =>
                row.counterparty || t(row.order ? 'balancing.acrossBorder' : 'statements.inputs.allTrades'),
            },
            member,
            ...pairColumns('bought', 'sold'),
          ]}
        />
      </Card>
      {orders.length > 0 && (
        <Card title={t('files.kinds.orders.name')} flush>
          <Table
            caption={t('files.kinds.orders.name')}
            rows={orders}
            columns={[member, ...pairColumns('up', 'down')]}
          />
        </Card>
      )}
    </>
  );
}
