import { compareStatement } from '@/lib/market/corrections/compare-statement';
import { getOwnInsight } from '@/lib/market/insight/own-insight';
import { getExchangeShare } from '@/lib/market/interconnection/shares';
import { downloadStatement } from '@/lib/market/statements/download-statement';
import { explainPeriod } from '@/lib/market/statements/explain-period';
import { getStatement } from '@/lib/market/statements/get-statement';
import { listStatements } from '@/lib/market/statements/list-statements';
import { files, get } from '../_table/declare';
import {
  day,
  derived,
  flag,
  id,
  instant,
  list,
  maybeDay,
  maybeId,
  maybeInstant,
  maybeNumber,
  maybeText,
  month,
  named,
  number,
  oneOf,
  orNull,
  text,
} from '../_table/shapes';

const amounts = derived(
  { creditEur: number, debitEur: number, netEur: number },
  ({ credit, debit, net }: Record<'credit' | 'debit' | 'net', string>) => ({
    creditEur: credit,
    debitEur: debit,
    netEur: net,
  }),
);
const energiesWh = { injection: number, withdrawal: number, bought: number, sold: number, up: number, down: number };
const price = { eurPerMwh: number, factor: number, base: oneOf('reference', 'balancing', 'average') };
const line = {
  index: number,
  period: { start: instant, minutes: number, reference: maybeNumber, aceMw: maybeNumber },
  prices: { rules: text, state: text },
  energies: energiesWh,
  imbalanceWh: number,
  side: oneOf('long', 'short'),
  price,
  amountEur: number,
  estimated: flag,
};
const service = { index: number, orderedWh: number, deliveredWh: number, paidWh: number, price, amountEur: number };
const source = orNull({ version: maybeNumber, savedAt: maybeInstant });
const cost = { longMwh: number, shortMwh: number, netEur: number, costEur: number, costEurPerMwh: maybeNumber };
export const settled = { imbalanceMwh: number, priceEurPerMwh: number, amountEur: number };

const changeList = list(
  {
    start: instant,
    minutes: number,
    before: orNull(settled),
    after: orNull(settled),
    differenceEur: number,
    causes: [
      {
        kind: text,
        subject: maybeText,
        counterparty: maybeText,
        item: maybeText,
        field: maybeText,
        name: maybeText,
        before: maybeText,
        after: maybeText,
        version: maybeNumber,
      },
    ],
  },
  { netBefore: number, netAfter: number, differenceEur: number, earlier: { id: maybeId, revision: number } },
);

export const statementRoutes = [
  get('/statements/{id}', getStatement, 'A statement with all its periods; energies are in Wh', {
    id,
    kind: oneOf('account', 'share'),
    month,
    revision: maybeNumber,
    preliminary: flag,
    superseded: flag,
    publishedAt: maybeInstant,
    party: named,
    account: named,
    calendar: { report: day, disputesUntil: day, invoice: day, netting: day, payment: day },
    rate: orNull({ eurAll: number, day, indicative: flag }),
    parameters: [{ name: text, value: text, validFrom: maybeDay, validTo: maybeDay }],
    totals: amounts,
    members: [{ ...named, share: amounts, services: orNull(amounts), serviceLines: [service] }],
    lines: [line],
  }),
  ...files('/statements/{id}', downloadStatement, 'document', {
    pdf: 'The statement as a PDF',
    xlsx: 'The statement as a workbook whose formulas reproduce the totals',
    csv: 'The statement’s periods as CSV',
    inputs: 'A zip of the folder that `ost-portal calc imbalance` takes',
  }),
  get(
    '/statements/{id}/periods/{index}',
    explainPeriod,
    'One period’s amount, opened to its inputs; energies are in Wh',
    {
      line,
      members: [{ ...named, energies: energiesWh, imbalanceWh: number, service: orNull(service) }],
      readings: [
        {
          point: text,
          party: text,
          injectionWh: number,
          withdrawalWh: number,
          estimated: flag,
          profile: maybeText,
          source,
        },
      ],
      trades: [{ party: text, counterparty: text, energiesWh: [number], source }],
      orders: [{ party: text, order: text, energiesWh: [number], source }],
      sources: { prices: source, ace: source, system: source },
    },
  ),
  get(
    '/statements/{id}/changes',
    compareStatement,
    'What a correction changed, period by period, and why',
    derived(changeList, (compared: Awaited<ReturnType<typeof compareStatement>>) => ({
      ...compared,
      ...compared.periods,
    })),
  ),
  get(
    '/preliminary-statements',
    listStatements,
    'Statements of months that are not yet published',
    list({ id, month, kind: oneOf('account', 'share'), account: text, party: named, totals: amounts }),
    { fixed: { preliminary: true, revision: undefined } },
  ),
  get('/insight', getOwnInsight, 'The cost of your imbalance, your forecast error by hour, and what your group saves', {
    from: month,
    to: month,
    choices: [text],
    totals: { ...cost, savingEur: maybeNumber },
    months: [{ month, preliminary: flag, statementId: id, account: named, ...cost }],
    days: [{ day, statementId: id, errorMwh: number, costEur: number }],
    hours: [{ hour: number, biasMw: maybeNumber, errorMw: maybeNumber, errorPercent: maybeNumber, costEur: number }],
    savings: [{ month, party: named, aloneEur: number, netEur: number, savingEur: number }],
  }),
  get(
    '/statements/{id}/exchange-share',
    getExchangeShare,
    'The account’s share of the month’s unintended exchanges, or null',
    orNull({
      ownMwh: number,
      allMwh: number,
      eur: number,
      totalEur: number,
      revision: number,
      billed: flag,
      otherImbalances: flag,
    }),
  ),
];
