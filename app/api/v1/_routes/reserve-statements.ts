import { downloadReserveStatement } from '@/lib/market/balancing/download-statement';
import { getSetPointDay, getSetPointMonth, listSetPointRecords } from '@/lib/market/balancing/read-set-points';
import { getAutomaticDay, getReserveStatement, listReserveStatements } from '@/lib/market/balancing/read-statements';
import { files, get } from '../_table/declare';
import {
  day,
  derived,
  flag,
  id,
  inside,
  instant,
  list,
  maybeNumber,
  maybeText,
  month,
  named,
  number,
  oneOf,
  orNull,
  span,
  text,
} from '../_table/shapes';

const totals = {
  capacityEur: number,
  automaticEur: number,
  manualEur: number,
  energyEur: number,
  netEur: number,
  upMwh: number,
  downMwh: number,
};
const statement = {
  key: text,
  requester: named,
  provider: named,
  totals,
  difference: orNull(totals),
  products: [{ product: text, ...totals }],
  gaps: [{ kind: text, reference: text, days: [day] }],
} as const;
const run = { month, run: orNull({ revision: number, publishedAt: instant, reason: maybeText }) };
const automatic = {
  contractId: id,
  reference: text,
  day,
  missing: number,
  upMwh: number,
  downMwh: number,
  upEur: number,
  downEur: number,
  amountEur: number,
};
const record = {
  contract: { id, reference: text },
  month,
  basis: oneOf('home', 'neighbour'),
  versions: { home: number, neighbour: number },
};
const settling = { netMwh: maybeNumber, missing: number };

export const reserveStatementRoutes = [
  get(
    '/reserve-statements',
    listReserveStatements,
    'A month’s reserve statements',
    derived(list(statement, run), (found: Awaited<ReturnType<typeof listReserveStatements>>) => ({
      ...found,
      items: found.statements,
    })),
  ),
  get('/reserve-statements/{month}/{key}', getReserveStatement, 'A reserve statement with its lines', {
    ...statement,
    ...run,
    capacity: [
      {
        reference: text,
        product: text,
        direction: text,
        mw: number,
        hours: number,
        priceEur: number,
        amountEur: number,
      },
    ],
    automatic: [automatic],
    manual: [
      {
        orderId: id,
        protocol: text,
        reference: text,
        direction: text,
        ...span,
        mw: number,
        priceEur: maybeNumber,
        asService: flag,
        amountEur: maybeNumber,
      },
    ],
  }),
  ...files('/reserve-statements/{month}/{key}', downloadReserveStatement, 'format', {
    pdf: 'A reserve statement as a PDF',
    xlsx: 'A reserve statement as a workbook',
  }),
  get(
    '/reserve-statements/{month}/{key}/afrr/{contract_id}/{day}',
    getAutomaticDay,
    'A day of aFRR energy, by quarter-hour',
    {
      totals: automatic,
      lines: [
        {
          start: instant,
          upW: number,
          downW: number,
          missing: number,
          upPriceEur: maybeNumber,
          downPriceEur: maybeNumber,
          asService: flag,
          amounts: orNull({ upEur: number, downEur: number }),
        },
      ],
    },
  ),
  get(
    '/set-point-records',
    listSetPointRecords,
    'A month’s records of aFRR set-points',
    inside('records', list({ ...record, missing: number })),
  ),
  get('/set-point-records/{id}', getSetPointMonth, 'A contract’s month of set-points, by day', {
    ...record,
    days: [{ day, settling }],
    gaps: [span],
    gapCount: number,
  }),
  get(
    '/set-point-records/{id}/{day}',
    getSetPointDay,
    'A contract’s day of set-points, by quarter-hour',
    { ...record, day, quarters: [{ start: instant, settling }] },
    { fixed: { quarter: undefined } },
  ),
];
