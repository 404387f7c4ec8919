import { spanOfDays } from '@/lib/engine/capacity/spans';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { MAX_ENERGY_EUR_MWH, MAX_RESERVE_MW, type BidPoint, type EnergyBid } from '@/lib/engine/reserves/bids';
import { MANUAL_PRODUCTS, REGULATIONS } from '@/lib/engine/reserves/contract';
import { QUARTER_MS } from '@/lib/engine/schedules/lines';
import { HOUR_MS, MINUTE_MS, type Day } from '@/lib/engine/time/days';
import { dayAt, utcText } from '@/lib/engine/time/market-time';
import { detectFormat } from '../bytes/detect-format';
import { MW_ALIASES, PRICE_ALIASES } from '../calc/auction';
import { checkTerms, pointsOf } from '../entsoe/read-bid-document';
import { openDocument, readHeading, type HeadingRead } from '../entsoe/read-heading';
import { createFindings, excerpt, Fault, refuse, type Findings } from '../findings';
import { groupBy } from '../group-by';
import { LIMITS } from '../limits';
import type { InputFile, Mapping } from '../read-result';
import { collectRecords, SMALL_TABLE, type Field } from '../tables/read-table';
import { childNamed, childrenNamed, needed, placeOf, valueNamed, type XmlElement } from '../xml/parse-xml';
import { readInterval } from '../xml/read-curve';
import { BUSINESS_OF_PRODUCT, DIRECTION, OFFER, PROCESS_OF_PRODUCT } from './codes';

const MAX_NAME_LENGTH = 60;
const [LOWEST, HIGHEST] = [String(-MAX_ENERGY_EUR_MWH), String(MAX_ENERGY_EUR_MWH)];

export const BID_FIELDS: Field[] = [
  {
    name: 'bid',
    type: 'text',
    maxLength: MAX_NAME_LENGTH,
    required: true,
    aliases: ['name', 'bid id', 'oferta', 'emri'],
  },
  { name: 'product', type: 'choice', choices: MANUAL_PRODUCTS, aliases: ['produkti'] },
  {
    ...{ name: 'direction', type: 'choice', required: true, aliases: ['drejtimi', 'kahu'] },
    choices: { up: ['upward', 'rritje', 'ngritje', 'ngritës'], down: ['downward', 'ulje', 'zbritje', 'zbritës'] },
  },
  {
    name: 'start',
    type: 'instant',
    period: 'sparse',
    required: true,
    aliases: ['from', 'time', 'fillimi', 'nga', 'koha'],
  },
  {
    name: 'minutes',
    type: 'decimal',
    places: 0,
    min: '15',
    max: '1500',
    aliases: ['duration', 'minuta', 'kohëzgjatja'],
  },
  {
    name: 'mw',
    type: 'decimal',
    places: 0,
    min: '0',
    max: String(MAX_RESERVE_MW),
    required: true,
    aliases: MW_ALIASES,
  },
  { name: 'eur_mwh', type: 'decimal', places: 2, min: LOWEST, max: HIGHEST, required: true, aliases: PRICE_ALIASES },
];

type Row = Omit<EnergyBid, 'points'> & BidPoint & { row: number };

export interface BidFault {
  code: 'bidName' | 'bidQuarter' | 'bidCode' | 'bidValue';
  row: number;
  values?: Record<string, string>;
}

/** Without a length, rows are hours, or quarter-hours where any of them starts within an hour. */
async function tableRows(file: InputFile, mapping: Mapping, findings: Findings): Promise<Row[]> {
  const records = await collectRecords(file, BID_FIELDS, mapping, findings, SMALL_TABLE);
  const usual = records.some(({ values }) => Date.parse(values.start!) % HOUR_MS !== 0) ? 15 : 60;
  return records.map(({ row, values }) => {
    const [start, first, second] = [Date.parse(values.start!), values.period_minutes, values.minutes];
    if (first && second && first !== second) findings.add(new Fault('lengthsDisagree', { first, second }), { row });
    return {
      ...({ row, name: values.bid, product: values.product || 'mfrr', direction: values.direction } as Row),
      ...{ start, end: start + Number(first || second || usual) * MINUTE_MS },
      ...{ mw: Number(values.mw), priceEur: new Decimal(values.eur_mwh!).toFixed(2) },
    };
  });
}

/** Terms that the merit order cannot honour. */
const CONDITIONS = [
  ...[
    'multipartBidIdentification',
    'exclusiveBidsIdentification',
    'inclusiveBidsIdentification',
    'Linked_BidTimeSeries',
  ],
  ...['minimum', 'maximum', 'resting'].map((kind) => `${kind}_ConstraintDuration.duration`),
];

function seriesRows(
  series: XmlElement,
  process: string,
  budget: { periods: number },
  findings: Findings,
  faults: BidFault[],
): Row[] {
  if (childrenNamed(series, 'Period').length === 0) {
    findings.note('emptySeries');
    return [];
  }
  checkTerms(series, findings);
  const points = childrenNamed(series, 'Period').flatMap((period) => childrenNamed(period, 'Point'));
  const condition = [
    ...childrenNamed(series, ...CONDITIONS),
    ...points
      .flatMap((point) => childrenNamed(point, 'minimum_Quantity.quantity'))
      .filter(({ value }) => Number(value) > 1),
  ][0];
  if (condition) findings.add(new Fault('conditionalBid'), placeOf(condition));
  const unit = childNamed(series, 'energyPrice_Measurement_Unit.name');
  if (unit && unit.value !== 'MWH') findings.add(new Fault('wrongUnit', { value: unit.value }), placeOf(unit));

  const [business, flow, name] = ['businessType', 'flowDirection.direction', 'mRID'].map((each) =>
    needed(series, each),
  );
  const state = childNamed(series, 'status');
  const product = MANUAL_PRODUCTS.find((each) =>
    business!.value === OFFER ? PROCESS_OF_PRODUCT[each] === process : BUSINESS_OF_PRODUCT[each] === business!.value,
  );
  const direction = REGULATIONS.find((each) => DIRECTION[each] === flow!.value);
  const unknown = [
    !product && business,
    !direction && flow,
    (!name!.value || name!.value.length > MAX_NAME_LENGTH || /\p{Cc}/u.test(name!.value)) && name,
    state && valueNamed(state, 'value') !== 'A06' && { ...state, value: valueNamed(state, 'value') },
  ];
  for (const each of unknown) {
    if (each)
      faults.push({ code: 'bidCode', row: each.line, values: { element: each.name, value: excerpt(each.value) } });
  }
  if (!product || !direction) return [];
  const read = pointsOf(series, budget, findings, ['quantity.quantity', 'energy_Price.amount']);
  return read.flatMap(({ start, end, line: row, ...point }) => {
    const [mw, price] = [new Decimal(point.mw), new Decimal(point.eurMwh)];
    if (
      mw.isInteger() &&
      mw.gte(0) &&
      mw.lte(MAX_RESERVE_MW) &&
      price.decimalPlaces() <= 2 &&
      price.abs().lte(HIGHEST)
    ) {
      return { row, name: name!.value, product, direction, start, end, mw: mw.toNumber(), priceEur: price.toFixed(2) };
    }
    faults.push({ code: 'bidValue', row, values: { mw: String(MAX_RESERVE_MW), limit: HIGHEST } });
    return [];
  });
}

/** A repeated row counts once. */
function bidOf(rows: Row[], findings: Findings, faults: BidFault[]): EnergyBid {
  const { name, product, direction } = rows[0]!;
  const kept: Row[] = [];
  for (const each of rows.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const [last, { row }] = [kept.at(-1), each];
    if (each.product !== product || each.direction !== direction)
      faults.push({ code: 'bidName', row, values: { bid: name } });
    else if (each.start % QUARTER_MS !== 0 || each.end % QUARTER_MS !== 0) faults.push({ code: 'bidQuarter', row });
    else if (!last || each.start >= last.end) kept.push(each);
    else if (each.end > last.end || each.mw !== last.mw || each.priceEur !== last.priceEur) {
      findings.add(new Fault('conflictingPeriod', { start: utcText(each.start), other: last.row, row }), { row });
    }
  }
  const points = kept.filter(({ mw }) => mw > 0).map(({ start, end, mw, priceEur }) => ({ start, end, mw, priceEur }));
  return { name, product, direction, points };
}

/** A table with a row for each bid and period, or a ReserveBid_MarketDocument 7.x. Bad input never throws. */
export async function readEnergyBids(file: InputFile, mapping: Mapping = {}) {
  const [findings, faults] = [createFindings(), [] as BidFault[]];
  /** `day` is empty unless the document's period lies within one. */
  const read: { rows: Row[]; heading: (HeadingRead & { day: Day | null }) | null } = { rows: [], heading: null };
  await findings.attempt(async () => {
    if (detectFormat(file.bytes) !== 'xml') return void (read.rows = await tableRows(file, mapping, findings));
    const root = openDocument(file.bytes, findings, ['ReserveBid_MarketDocument']);
    const period = readInterval(needed(root, 'reserveBid_Period.timeInterval'), 15);
    const day = dayAt(period.start);
    read.heading = { ...readHeading(root), day: period.end <= spanOfDays(day).end ? day : null };
    const all = childrenNamed(root, 'Bid_TimeSeries');
    if (all.length > LIMITS.maxScheduleSeries) refuse('tooManySeries', { limit: LIMITS.maxScheduleSeries });
    const [process, budget] = [valueNamed(root, 'process.processType'), { periods: LIMITS.maxSchedulePeriods }];
    read.rows = all.flatMap((series) => seriesRows(series, process, budget, findings, faults));
  });
  const bids = [...groupBy(read.rows, ({ name }) => name).values()].map((rows) => bidOf(rows, findings, faults));
  return {
    ...{ ...findings.outcome, heading: read.heading, faults: faults.slice(0, 100) },
    bids: bids.filter(({ points }) => points.length > 0),
  };
}
