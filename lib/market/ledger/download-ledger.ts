import { z } from 'zod';
import { unsigned } from '@/lib/engine/imbalance/totals';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { accountPdf } from '@/lib/formats/invoices/account-pdf';
import { neutralityPdf } from '@/lib/formats/invoices/neutrality-pdf';
import { describeAccount } from '@/lib/formats/invoices/wording';
import { date, input as number, lineSheet, STYLE, text, writeWorkbook } from '@/lib/formats/statement/xlsx-cells';
import { writeCsvBytes } from '@/lib/formats/tables/write-csv';
import { toDate } from '@/lib/platform/database/columns';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { demoStamp } from '../billing/download-invoice';
import { Refusal } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { getAccountStatement, statementInput } from './account-statement';
import { periodFields, periodOf } from './entries';
import { getNeutrality } from './neutrality';
import { WITH_LEGS, withLegs } from './read-ledger';

const locale = z.enum(LOCALES);
const MAX_EXPORTED_LEGS = 100_000;

const debitAndCredit = (amount: DecimalText) =>
  amount.startsWith('-') ? { debit: '', credit: unsigned(amount) } : { debit: amount, credit: '' };

const JOURNAL = [
  'transaction',
  'day',
  'kind',
  'reference',
  'account',
  'account_name',
  'currency',
  'debit',
  'credit',
] as const;

/** For accounting: a row for each leg. */
export const downloadJournal = query({
  permission: 'market.read',
  input: z.object({ ...periodFields, format: z.enum(['csv', 'xlsx']), locale }),
  async run({ db, today }, { format, ...input }) {
    const { from, to } = periodOf(input, today);
    const where = { day: { gte: toDate(from), lte: toDate(to) } };
    if ((await db.ledgerEntry.count({ where: { transaction: where } })) > MAX_EXPORTED_LEGS) {
      const values = { limit: { number: String(MAX_EXPORTED_LEGS) } };
      throw new Refusal('tooLarge', [{ code: 'billing.refusal.exportTooLarge', values }]);
    }
    const words = language(input.locale);
    const transactions = await db.ledgerTransaction.findMany({ where, include: WITH_LEGS, orderBy: { id: 'asc' } });
    const rows = transactions.map(withLegs).flatMap(({ legs, transaction, day, kind, reference }) =>
      legs.map(({ account, currency, amount }) => ({
        ...{ transaction: String(transaction), day, kind, reference, account, currency, ...debitAndCredit(amount) },
        account_name: describeAccount(account, words),
      })),
    );
    const file = { name: `journal-${from}-${to}.${format}`, format };
    if (format === 'csv') {
      return { ...file, bytes: writeCsvBytes([JOURNAL, ...rows.map((row) => JOURNAL.map((key) => row[key]))]) };
    }
    const columns = JOURNAL.map((key) => ({
      ...{ key, heading: key, width: key === 'account_name' ? 42 : 18 },
      cell({ [key]: value }: (typeof rows)[number]) {
        if (key === 'debit' || key === 'credit') return value ? number(value, STYLE.cents) : null;
        return key === 'day' ? date(value) : text(value);
      },
    }));
    return { ...file, bytes: await writeWorkbook([lineSheet('journal', columns, rows).worksheet]) };
  },
});

export const downloadAccountStatement = query({
  permission: 'records.read',
  input: statementInput.extend({ format: z.enum(['pdf', 'csv']), locale }),
  async run(context, { format, ...input }) {
    const statement = await getAccountStatement(context, input);
    const { party, account, from, to, sections } = statement;
    const file = { name: `account-${party?.code ?? account?.replace(':', '-')}-${from}-${to}.${format}`, format };
    if (format === 'pdf') {
      const words = language(input.locale);
      const name = party?.name ?? describeAccount(account ?? '', words);
      return { ...file, bytes: await accountPdf({ ...statement, name }, context.now, await demoStamp(context), words) };
    }
    const rows = sections.flatMap(({ currency, opening, entries }) => [
      ['', from, 'opening', '', currency, '', '', opening],
      ...entries.map(({ transaction, day, kind, reference, amount, balance }) => [
        ...[transaction, day, kind, reference, currency],
        ...[...Object.values(debitAndCredit(amount)), balance],
      ]),
    ]);
    const head = ['transaction', 'day', 'kind', 'reference', 'currency', 'debit', 'credit', 'balance'];
    return { ...file, bytes: writeCsvBytes([head, ...rows]) };
  },
});

export const downloadNeutrality = query({
  permission: 'market.read',
  input: z.object({ year: z.string().max(10).optional(), locale }),
  async run(context, input) {
    const report = await getNeutrality(context, input);
    const words = language(input.locale);
    const stamps = [await demoStamp(context), report.complete ? '' : words.t('billing.neutrality.incomplete')];
    const stamp = stamps.filter(Boolean).join(' · ').toUpperCase();
    const bytes = await neutralityPdf(report, context.now, stamp, words);
    return { name: `neutrality-${report.year}.pdf`, format: 'pdf', bytes };
  },
});
