import { hullOf } from '@/lib/engine/capacity/spans';
import { rangeQuery } from '@/lib/engine/publication/range';
import { utcText } from '@/lib/engine/time/market-time';
import { MAX_REVISION, REASON, ROLE } from '../entsoe/codes';
import { coded, created, idLeaf, interval, participant, periodsOf, reasonsOf } from '../entsoe/parts';
import { writeCapacityPublication, type PublishedSeries } from '../entsoe/write-capacity-documents';
import { groupBy } from '../group-by';
import { element, leaf, writeXml, type XmlChild } from '../xml/write-xml';
import { COMPONENTS, spanOfRow, type Published, type RowOf, type SeriesName, type SeriesRow } from './series';

/** For a market that has entered no operator yet. */
const OST = { eic: '10XAL-KESH-----J', areaEic: '10YAL-KESH-----5' };
/** ENTSO-E's price categories: excess balance and insufficient balance. */
const CATEGORIES = { long: 'A04', short: 'A05' };
const BALANCE_DEVIATION = 'A19';

/** ENTSO-E has one status and one revision for a whole document, so each month's own are said in a Reason. */
function headingOf({ series, range, parts, areas }: Published, rows: readonly SeriesRow[]) {
  const home = areas.find((area) => area.home) ?? OST;
  const days = Object.values(rangeQuery(range)).join('_');
  const only = parts.length === 1 ? parts[0]!.version : null;
  return {
    id: series === 'imbalance-prices' ? `${series}-${days}` : `${series.split('-')[0]!.toUpperCase()}-${days}`,
    revision: Math.min(MAX_REVISION, Number(only?.replace('P', '') ?? 1)),
    createdAt: Math.max(...parts.map(({ publishedAt }) => publishedAt.getTime())),
    final: parts.every(({ status }) => status !== 'preliminary'),
    sender: home.eic,
    domain: home.areaEic,
    ...hullOf(rows.map(spanOfRow)),
    reasons: parts.map(({ month, version, status, publishedAt }) => ({
      code: REASON.information,
      text: [month, status, version && `version ${version}`, `published ${utcText(publishedAt.getTime())}`]
        .filter(Boolean)
        .join(', '),
    })),
  };
}

type Heading = ReturnType<typeof headingOf>;

/** A Balancing_MarketDocument 4.4 of type A85, imbalance prices. */
const writeBalancing = (heading: Heading, series: XmlChild) =>
  writeXml(
    'Balancing_MarketDocument',
    'urn:iec62325.351:tc57wg16:451-6:balancingdocument:4:4',
    idLeaf('mRID', heading.id),
    leaf('revisionNumber', heading.revision),
    leaf('type', 'A85'),
    leaf('process.processType', 'A16'),
    participant('sender', heading.sender, ROLE.systemOperator),
    participant('receiver', heading.sender, ROLE.informationReceiver),
    created(heading.createdAt),
    element('docStatus', leaf('value', heading.final ? 'A02' : 'A01')),
    coded('area_Domain', heading.domain),
    interval('period.timeInterval', heading),
    series,
    reasonsOf(heading.reasons),
  );

const pointsOf = <Row extends SeriesRow>(rows: readonly Row[]) => rows.map((row) => ({ ...spanOfRow(row), row }));

function directionOf({ from, to, horizon }: RowOf<'atc' | 'auction-results'>, areas: Published['areas']) {
  const eicOf = (code: string) => areas.find((area) => area.code === code)!.areaEic;
  return { horizon, outArea: eicOf(from), inArea: eicOf(to) };
}

type Writer<Row> = (heading: Heading, rows: Row[], areas: Published['areas']) => Uint8Array | null;

const WRITERS: { [Name in SeriesName]: Writer<RowOf<Name>> } = {
  'imbalance-prices': (heading, rows) =>
    writeBalancing(
      heading,
      (['long', 'short'] as const).map((side, index) =>
        element(
          'TimeSeries',
          [leaf('mRID', index + 1), leaf('businessType', BALANCE_DEVIATION)],
          [leaf('currency_Unit.name', 'EUR'), leaf('price_Measure_Unit.name', 'MWH'), leaf('curveType', 'A01')],
          periodsOf(pointsOf(rows), ({ row }) => [
            leaf('imbalance_Price.amount', row[`${side}_eur_mwh`]),
            leaf('imbalance_Price.category', CATEGORIES[side]),
          ]),
        ),
      ),
    ),

  // ENTSO-E has no document for these. Each is a series of pure numbers (unit C62) that bears its name.
  'incentive-components': (heading, rows) =>
    writeBalancing(
      heading,
      COMPONENTS.map((name) =>
        element(
          'TimeSeries',
          [leaf('mRID', name), leaf('businessType', BALANCE_DEVIATION)],
          [leaf('quantity_Measure_Unit.name', 'C62'), leaf('curveType', 'A01')],
          periodsOf(pointsOf(rows.filter((row) => row[name] !== null)), ({ row }) => leaf('quantity', row[name])),
        ),
      ),
    ),

  atc: (heading, rows, areas) =>
    writeCapacityPublication({
      ...heading,
      series: [...groupBy(rows, ({ from, to, horizon }) => `${from} ${to} ${horizon}`).values()].flatMap((own) =>
        (['ntc', 'allocated', 'atc'] as const).map((measure) => ({
          ...{ measure, ...directionOf(own[0], areas) },
          points: own.map((row) => ({ ...spanOfRow(row), mw: row[`${measure}_mw`] })),
        })),
      ),
    }),

  'auction-results': (heading, rows, areas) =>
    writeCapacityPublication({
      ...heading,
      series: [...groupBy(rows, ({ auction }) => auction).values()].flatMap((own): PublishedSeries[] =>
        (['offered', 'requested', 'sold'] as const).map((measure) => ({
          ...{ measure, auctionId: own[0].auction, ...directionOf(own[0], areas) },
          points: own.map((row) => ({
            ...spanOfRow(row),
            ...(measure === 'sold'
              ? { mw: row.allocated_mw, eurMwh: row.marginal_eur_mwh }
              : { mw: row[`${measure}_mw`] }),
          })),
        })),
      ),
    }),
};

export function writeSeriesDocument(published: Published): Uint8Array | null {
  const rows = published.parts.flatMap((part) => part.rows);
  if (rows.length === 0) return null;
  return (WRITERS[published.series] as Writer<SeriesRow>)(headingOf(published, rows), rows, published.areas);
}
