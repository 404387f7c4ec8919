import type { Currency } from '@/lib/engine/billing/accounts';
import type { InvoiceSide, InvoiceSides } from '@/lib/formats/invoices/invoice-data';
import type { Db } from '@/lib/platform/database/database';
import type { Operator, Party, SellerDetails } from '@/lib/platform/database/generated/client';
import { conflict } from '../use-case/refusal';
import type { Counterparty } from './billable';

const HOME_COUNTRY = 'AL';

export const loadSeller = (db: Db): Promise<SellerDetails | null> =>
  db.sellerDetails.findFirst({ orderBy: { id: 'desc' } });

const sideOfSeller = (seller: SellerDetails, currency: Currency): InvoiceSide => ({
  ...{ name: seller.name, nipt: seller.nipt, registrationNumber: null, eic: null, address: seller.address },
  ...{ country: HOME_COUNTRY, foreign: false, bankName: seller.bankName, bic: seller.bic },
  iban: currency === 'EUR' ? (seller.ibanEur ?? seller.iban) : seller.iban,
});

function sideOfParty(party: Party): InvoiceSide {
  const { name, nipt, registrationNumber, eic, address, foreign, bankName, iban, bic } = party;
  const country = foreign ? party.country : HOME_COUNTRY;
  return { name, nipt, registrationNumber, eic, address, country, foreign, bankName, iban, bic };
}

const sideOfOperator = ({ name, eic, code }: Operator): InvoiceSide => ({
  ...{ name, nipt: null, registrationNumber: null, eic, address: null, country: code, foreign: true },
  ...{ bankName: null, iban: null, bic: null },
});

export const keyOfCounterparty = ({ partyId, operatorId }: Counterparty): string => partyId ?? operatorId;

/** Gives each counterparty's code and details as they now stand. */
export async function loadCounterparties(db: Db, all: readonly Counterparty[]) {
  const where = { id: { in: [...new Set(all.map(keyOfCounterparty))] } };
  const known = new Map<string, { code: string; side: InvoiceSide }>();
  for (const row of await db.party.findMany({ where })) known.set(row.id, { code: row.code, side: sideOfParty(row) });
  for (const row of await db.operator.findMany({ where })) {
    known.set(row.id, { code: row.code, side: sideOfOperator(row) });
  }
  return (counterparty: Counterparty) => {
    const entry = known.get(keyOfCounterparty(counterparty));
    if (!entry) throw new Error(`Nobody has the id ${keyOfCounterparty(counterparty)}`);
    return entry;
  };
}

export function sidesOf(seller: SellerDetails | null, counterparty: InvoiceSide, currency: Currency): InvoiceSides {
  if (!seller) throw conflict('billing.refusal.noSeller');
  return { operator: sideOfSeller(seller, currency), counterparty };
}

export async function loadSides(db: Db, counterparty: Counterparty, currency: Currency): Promise<InvoiceSides> {
  const { side } = (await loadCounterparties(db, [counterparty]))(counterparty);
  return sidesOf(await loadSeller(db), side, currency);
}
