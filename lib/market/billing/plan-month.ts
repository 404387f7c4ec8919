import { accountOf, type Account, type Currency } from '@/lib/engine/billing/accounts';
import {
  differencesOf,
  isZero,
  priceCharge,
  sumAmounts,
  sumOf,
  type Difference,
  type Seller,
} from '@/lib/engine/billing/documents';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { firstDayOf, type Day, type Month } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import type { InvoiceSide } from '@/lib/formats/invoices/invoice-data';
import { sha256 } from '@/lib/platform/access/secrets';
import { fromJson, toDate } from '@/lib/platform/database/columns';
import type { Connection, Db } from '@/lib/platform/database/database';
import type { Invoice } from '@/lib/platform/database/generated/client';
import type { InvoiceKind } from '@/lib/platform/database/generated/enums';
import { loadParameters } from '../rules/load-rules';
import { found } from '../use-case/refusal';
import type { Billable, BillableLine, Counterparty } from './billable';
import { OLDEST_FIRST } from './open-documents';
import { keyOfCounterparty, loadCounterparties, loadSeller } from './sides';
import { BILLABLE_SOURCES } from './sources';

/** A document that is still to be issued, in EUR: its rate is that of the day on which it is. */
export interface PlannedDocument {
  source: string;
  counterparty: Counterparty;
  code: string;
  side: InvoiceSide;
  seller: Seller;
  currency: Currency;
  account: Account;
  vatPercent: DecimalText;
  internal: boolean;
  /** The invoice that it corrects. */
  preceding: { id: string; number: string } | null;
  lines: Difference<BillableLine>[];
}

export const counterpartyOf = ({ partyId, operatorId }: Pick<Invoice, 'partyId' | 'operatorId'>): Counterparty =>
  partyId ? { partyId } : { operatorId: found(operatorId) };

type Stream = Pick<PlannedDocument, 'source' | 'counterparty' | 'seller' | 'currency'>;

/** An invoice and its notes share this. */
const streamKey = ({ source, counterparty, seller, currency }: Stream): string =>
  [source, keyOfCounterparty(counterparty), seller, currency].join(' ');

/** What is due for a month as things now stand, less what has been invoiced for it. */
export async function loadMonthPlan(connection: Connection, month: Month) {
  const { db } = connection;
  const sources = Object.keys(BILLABLE_SOURCES);
  const due: (Billable & Stream)[] = [];
  for (const [source, { load }] of Object.entries(BILLABLE_SOURCES)) {
    for (const billable of await load(connection, month)) due.push({ ...billable, source });
  }
  const rows = await db.invoice.findMany({ where: { month, source: { in: sources } }, orderBy: OLDEST_FIRST });
  const billed = rows.map((row) => ({
    ...row,
    ...{ counterparty: counterpartyOf(row), currency: row.currency as Currency },
    lines: fromJson<BillableLine[]>(row.lines),
  }));
  const [dueByStream, billedByStream] = [groupBy(due, streamKey), groupBy(billed, streamKey)];
  const streams = new Map<string, Stream>([...due, ...billed].map((each) => [streamKey(each), each]));
  const detailsOf = await loadCounterparties(
    db,
    [...streams.values()].map(({ counterparty }) => counterparty),
  );
  const operator = await loadSeller(db);
  const parameters = parametersOn(await loadParameters(db), firstDayOf(month));

  const drafts = [...streams].flatMap(([key, { source, counterparty, seller, currency }]): PlannedDocument[] => {
    const [wanted = [], earlier = []] = [dueByStream.get(key), billedByStream.get(key)];
    const linesOf = (all: readonly { lines: BillableLine[] }[]) => all.flatMap(({ lines }) => lines);
    const lines = differencesOf(linesOf(wanted), linesOf(earlier));
    const { code, side } = detailsOf(counterparty);
    const common = { source, counterparty, seller, currency, code, side, lines };
    // A note keeps its invoice's account and VAT, whatever has changed in the registers since.
    const [first] = earlier;
    if (first) {
      const kept = { account: first.account as Account, vatPercent: first.vatPercent.toFixed() };
      const preceding = { id: first.id, number: first.number };
      return [{ ...common, ...kept, internal: first.kind === 'internal', preceding }];
    }
    const internal = keyOfCounterparty(counterparty) === operator?.lossesPartyId;
    const account = internal ? 'losses' : accountOf(found(wanted[0]).role, code);
    const vatPercent = internal || side.foreign ? '0' : parameters.text('vat_percent');
    return [{ ...common, account, vatPercent, internal, preceding: null }];
  });

  const order = (draft: PlannedDocument) => `${sources.indexOf(draft.source)} ${draft.code} ${draft.seller}`;
  const ordered = drafts
    .filter((draft) => !isZero(priceDocument(draft, '1').total))
    .toSorted((a, b) => (order(a) < order(b) ? -1 : 1));
  const digest = sha256(
    JSON.stringify(
      ordered.map((each) => [streamKey(each), each.account, each.vatPercent, each.lines.map((l) => [l.item, l.eur])]),
    ),
  );
  return { drafts: ordered, digest, operator };
}

export type MonthPlan = Awaited<ReturnType<typeof loadMonthPlan>>;

/** Its lines and totals at a rate, positive where the buyer pays, and the kind of document that they make. */
export function priceDocument(draft: PlannedDocument, eurAll: DecimalText) {
  const rate = draft.currency === 'ALL' ? eurAll : '1';
  const lines = draft.lines.map((line) => ({ ...line, ...priceCharge(line, rate, draft.vatPercent) }));
  const totals = sumAmounts(lines);
  const charging = draft.preceding ? 'debit_note' : 'invoice';
  const kind: InvoiceKind = draft.internal ? 'internal' : totals.total.startsWith('-') ? 'credit_note' : charging;
  return { ...totals, lines, kind, eur: sumOf(lines.map(({ eur }) => eur)) };
}

/** IBR 11(4): the rate of that very day. An earlier day's never stands in. */
export async function rateOn(db: Db, day: Day): Promise<DecimalText | null> {
  const rate = await db.exchangeRate.findFirst({ where: { day: toDate(day) }, orderBy: { id: 'desc' } });
  return rate?.eurAll.toFixed() ?? null;
}
