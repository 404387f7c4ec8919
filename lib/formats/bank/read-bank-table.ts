import { CURRENCIES } from '@/lib/engine/billing/accounts';
import type { BankLine } from '@/lib/engine/payments/bank-line';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { plainWords, unitsIn } from '../cells/units';
import { Fault, listed, type Findings } from '../findings';
import type { InputFile, Mapping } from '../read-result';
import type { Field } from '../tables/field';
import { collectRecords, readTable } from '../tables/read-table';
import { STATEMENT_LIMITS, type StatementLine } from './statement';

const BOUNDS = { maxRows: STATEMENT_LIMITS.lines, small: true };

const words = (text: string): string[] => text.split(', ');
const text = (name: string, aliases: string): Field => ({ name, type: 'text', aliases: words(aliases) });
const money = (name: string, aliases: string): Field => ({
  ...{ name, type: 'decimal', places: 2, aliases: words(aliases) },
  ...{ min: `-${STATEMENT_LIMITS.amount}`, max: STATEMENT_LIMITS.amount },
});

const FIELDS: Field[] = [
  {
    name: 'date',
    type: 'day',
    required: true,
    aliases: words(
      'day, booking date, transaction date, posting date, data, dita, data e veprimit, data e transaksionit',
    ),
  },
  money('amount', 'shuma, vlera'),
  money('credit', 'credit amount, paid in, money in, kredi, kredit, hyrje'),
  money('debit', 'debit amount, paid out, money out, debi, dalje'),
  {
    name: 'direction',
    type: 'choice',
    choices: { credit: words('c, cr, crdt, k, kredi, in, hyrje'), debit: words('d, dr, db, dbit, debi, out, dalje') },
    aliases: words('credit/debit, debit/credit, d/c, c/d, dr/cr, cr/dr, debi/kredi, d/k, drejtimi'),
  },
  {
    name: 'currency',
    type: 'choice',
    choices: { ALL: ['lek', 'lekë'], EUR: ['euro'] },
    aliases: words('ccy, monedha, valuta'),
  },
  text('reference', 'payment reference, ref, referenca, referenca e pagesës'),
  text('description', 'details, narrative, remittance information, përshkrimi, detaje, detajet'),
  text('name', 'counterparty, counterparty name, payer, emri, pala, urdhëruesi'),
  text('iban', 'counterparty iban, counterparty account, payer iban, iban i palës'),
  text('bank_id', 'bank reference, transaction id, referenca e bankës, nr. i transaksionit'),
];

const DATED_BY_VALUE = FIELDS.map((field) =>
  field.name === 'date' ? { ...field, aliases: words('value date, data e valutës, datëvaluta') } : field,
);

/** The day of booking counts. The value date stands in only where a table has no other. */
async function fieldsFor(file: InputFile, mapping: Mapping): Promise<Field[]> {
  const hasDate = async (fields: Field[]) =>
    (await readTable(file, fields.slice(0, 1), mapping, BOUNDS)).layout?.applied.columns?.date !== undefined;
  return !(await hasDate(FIELDS)) && (await hasDate(DATED_BY_VALUE)) ? DATED_BY_VALUE : FIELDS;
}

const BALANCE =
  /^(?:(?:opening|closing) balance|balance (?:brought|carried)|(?:gjendja|balanca|teprica) (?:e |ne )?(?:fill|mbyll|perfund|fund))/;
const AMOUNTS = ['amount', 'credit', 'debit'];

/** Positive for money received. A debit column holds money paid, with or without a minus. */
function signedAmount({ amount, credit, debit, direction }: Record<string, string>): Decimal | Fault {
  const [received, paid] = [new Decimal(credit || 0), new Decimal(debit || 0).abs()];
  if (!amount && !credit && !debit) return new Fault('noAmount');
  if (received.lt(0) || (received.gt(0) && paid.gt(0))) return new Fault('unclearDirection');
  const signed = credit || debit ? received.minus(paid) : new Decimal(amount!);
  if (direction === 'credit' && signed.lt(0)) return new Fault('unclearDirection');
  return direction === 'debit' ? signed.abs().neg() : signed;
}

/** `currency` is what the sender says of a table that names none, in a column or in the amounts' headings. */
export async function readBankTable(
  file: InputFile,
  mapping: Mapping,
  currency: BankLine['currency'] | null,
  findings: Findings,
): Promise<StatementLine[]> {
  const records = await collectRecords(file, await fieldsFor(file, mapping), mapping, findings, BOUNDS);
  const { applied, headings = [] } = findings.outcome.layout ?? {};
  const amountHeadings = AMOUNTS.flatMap((name) => applied?.columns?.[name] ?? []);
  if (records.length > 0 && amountHeadings.length === 0) {
    findings.add(new Fault('missingColumn', { field: 'amount', headings: listed(headings) }));
    return [];
  }
  const headed = amountHeadings.flatMap((heading) => unitsIn(heading).currencies);

  return records.flatMap(({ row, values }) => {
    const reference = [values.reference, values.description].filter(Boolean).join(' ');
    if (BALANCE.test(plainWords(reference).join(' '))) return [];
    const refused = (fault: Fault) => (findings.add(fault, { row }), []);
    const amount = signedAmount(values);
    if (amount instanceof Fault) return refused(amount);
    if (amount.isZero()) return [];
    const named = new Set([values.currency, ...headed, currency].filter((each) => !!each) as string[]);
    const own = CURRENCIES.find((each) => named.has(each));
    if (named.size === 0) return refused(new Fault('noCurrency', undefined, 'constants'));
    if (!own || named.size > 1) return refused(new Fault('unclearCurrency', { value: listed(named) }));
    return {
      ...{ row, paidOn: values.date!, incoming: amount.gt(0), currency: own, amount: centsText(amount.abs()) },
      ...{ reference, name: values.name!, iban: values.iban!, bankId: values.bank_id!, account: '' },
    };
  });
}
