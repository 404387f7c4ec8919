import { MISSING, SERIES_KINDS } from '@/lib/engine/series/series';
import { HOUR_MS } from '@/lib/engine/time/days';
import { utcText } from '@/lib/engine/time/market-time';
import { scaleBetween, unitsIn, type Scale } from '../cells/units';
import { Fault, Refusal, refuse, type Findings } from '../findings';
import { periodAt } from '../series/period';
import { createUnitsReader } from '../series/read-values';
import type { SeriesStore } from '../series/series-store';
import { childNamed, childrenNamed, parseXml, placeOf, valueNamed, type XmlElement } from '../xml/parse-xml';
import { createCurveReader, type CurvePoint } from '../xml/read-curve';
import { onlyArea } from './areas';

const DAY_AHEAD = 'A01';
const SEQUENCE = 'classificationSequence_AttributeInstanceComponent.position';
const PRICE = 'price.amount';

function checkType(root: XmlElement): void {
  if (root.name.startsWith('Acknowledgement'))
    refuse('acknowledgement', {
      reason: childrenNamed(root, 'Reason')
        .map((reason) => valueNamed(reason, 'text'))
        .join(' '),
    });
  const type = valueNamed(root, 'type');
  if (root.name !== 'Publication_MarketDocument' || type !== 'A44')
    refuse('notAPriceDocument', { value: `${root.name} ${type}`.trim() });
}

function dayAheadSeries(root: XmlElement, findings: Findings): XmlElement[] {
  const all = childrenNamed(root, 'TimeSeries').filter((series) => childrenNamed(series, 'Period').length > 0);
  const dayAhead = all.filter(
    (series) => (valueNamed(series, 'contract_MarketAgreement.type') || DAY_AHEAD) === DAY_AHEAD,
  );
  const first = dayAhead.filter((series) => Number(valueNamed(series, SEQUENCE) || 1) === 1);
  if (dayAhead.length < all.length) findings.note('dayAheadOnly');
  if (first.length < dayAhead.length) findings.note('firstSequence');
  return first.length > 0 ? first : refuse(all.length > 0 ? 'noDayAhead' : 'noValues');
}

function scaleOf(series: XmlElement, findings: Findings): Scale {
  const currency =
    childNamed(series, 'currency_Unit.name') ??
    refuse('missingElement', { element: 'currency_Unit.name' }, placeOf(series));
  const written = valueNamed(series, 'price_Measure_Unit.name', 'price_Measurement_Unit.name') || 'MWH';
  const unit = unitsIn(written).unit ?? refuse('wrongUnit', { value: written }, placeOf(series));
  const scale = scaleBetween({ unit, currencies: [currency.value.toUpperCase() || '?'] }, unitsIn('EUR/MWh'));
  if (scale instanceof Fault) throw new Refusal(scale, placeOf(currency));
  if (scale.shift !== 0) findings.note('converted', { unit: `EUR/${unit}` });
  return scale;
}

/** Reads an ENTSO-E price document (A44) into the store, and gives the zone that it names. */
export function readPriceDocument(bytes: Uint8Array, store: SeriesStore, findings: Findings): string | null {
  const root = parseXml(bytes);
  checkType(root);
  const series = dayAheadSeries(root, findings);
  const area = onlyArea(series.map((one) => valueNamed(one, 'in_Domain.mRID')));
  const readCurve = createCurveReader([PRICE], findings);
  const curves = series.map((one) => ({
    scale: scaleOf(one, findings),
    points: readCurve(one),
    numbered: valueNamed(one, SEQUENCE) !== '',
  }));
  const centsOf = createUnitsReader(SERIES_KINDS.prices.channels[0]);

  // Documents that do not number their sequences give the coupled auction by the hour and the second by the quarter.
  const hourly = new Map<number, unknown>();
  for (const curve of curves)
    for (const { start, minutes, value } of curve.points)
      if (minutes === 60 && value !== null) hourly.set(start, curve);
  const isSecondAuction = (curve: (typeof curves)[number], { start, minutes }: CurvePoint) =>
    minutes === 15 && !curve.numbered && (hourly.get(start - (start % HOUR_MS)) ?? curve) !== curve;

  for (const curve of curves) {
    let lastFaultyLine = 0;
    for (const point of curve.points) {
      const { start, minutes, value, line } = point;
      if (isSecondAuction(curve, point)) {
        findings.note('firstSequence');
        continue;
      }
      const period = periodAt([start], minutes, utcText(start));
      if (period instanceof Fault) throw new Refusal(period, { row: line });
      const cents = value === null ? MISSING : centsOf({ number: value, scale: curve.scale }, value);
      if (typeof cents === 'bigint') store.put('', '', period, { values: [cents], power: 0 }, line);
      else if (line !== lastFaultyLine) findings.add(cents, { row: (lastFaultyLine = line), column: PRICE });
    }
  }
  return area;
}
