import { Decimal, type DecimalText } from '@/lib/engine/quantities/decimal';
import type { Product } from '@/lib/engine/reserves/contract';
import type { Instant } from '@/lib/engine/time/market-time';
import { ROLE } from '../entsoe/codes';
import { coded, created, idLeaf, interval, participant, periodsOf, type Span } from '../entsoe/parts';
import { element, leaf, writeXml } from '../xml/write-xml';
import { BUSINESS_OF_PRODUCT } from './codes';

interface Operator {
  eic: string;
  areaEic: string;
}

interface LineDay extends Span {
  id: string;
  createdAt: Instant;
  home: Operator;
  line: { eic: string; product: Product; neighbour: Operator };
  /** Exports are positive. A quarter-hour that is not known is left out. */
  points: readonly (Span & { mwh: DecimalText })[];
}

const [OPERATOR_SCHEDULE, REALISED, DETAIL, ACTIVE_ENERGY, TIE_LINE] = ['A04', 'A16', 'A01', '8716867000030', 'A07'];

/** A Schedule_MarketDocument 5.2 with a virtual line's energy: a series for each way, neither of them negative. */
export function writeLineDocument({ home, line, points, ...document }: LineDay): Uint8Array {
  const series = (name: string, from: Operator, to: Operator, sign: number) =>
    element(
      'TimeSeries',
      idLeaf('mRID', `${line.eic}-${name}`),
      leaf('version', 1),
      leaf('businessType', BUSINESS_OF_PRODUCT[line.product]),
      leaf('product', ACTIVE_ENERGY),
      leaf('objectAggregation', TIE_LINE),
      coded('in_Domain', to.areaEic),
      coded('out_Domain', from.areaEic),
      coded('connectingLine_RegisteredResource', line.eic),
      leaf('measurement_Unit.name', 'MWH'),
      leaf('curveType', 'A01'),
      periodsOf(points, ({ mwh }) => leaf('quantity', Decimal.max(0, new Decimal(mwh).times(sign)).abs().toFixed())),
    );
  return writeXml(
    'Schedule_MarketDocument',
    'urn:iec62325.351:tc57wg16:451-2:scheduledocument:5:2',
    idLeaf('mRID', document.id),
    leaf('revisionNumber', 1),
    leaf('type', OPERATOR_SCHEDULE),
    leaf('process.processType', REALISED),
    leaf('process.classificationType', DETAIL),
    participant('sender', home.eic, ROLE.systemOperator),
    participant('receiver', line.neighbour.eic, ROLE.systemOperator),
    created(document.createdAt),
    interval('schedule_Time_Period.timeInterval', document),
    coded('domain', home.areaEic),
    series('export', home, line.neighbour, 1),
    series('import', line.neighbour, home, -1),
  );
}
