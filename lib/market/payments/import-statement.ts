import { z } from 'zod';
import { CURRENCIES } from '@/lib/engine/billing/accounts';
import { readBankStatement } from '@/lib/formats/bank/read-bank-statement';
import { refuseRows, tableInput } from '../capacity/read-rows';
import { fileReasons } from '../documents/file-reasons';
import { BOOKS } from '../ledger/post';
import { loadFile, storeFile } from '../uploads/stored-files';
import { field, optional } from '../use-case/fields';
import { found, type Reason } from '../use-case/refusal';
import { command, query } from '../use-case/use-case';
import { applyAdvances } from './advances';
import { bookPayment } from './book-payment';
import { planStatement, type PlannedLine } from './plan-statement';

function summaryOf(plan: readonly PlannedLine[]) {
  const count = (wanted: PlannedLine['outcome']) => plan.filter(({ outcome }) => outcome === wanted).length;
  return {
    counts: { matched: count('matched'), unmatched: count('unmatched'), known: count('known') },
    lines: plan.map((planned) => ({
      ...planned.line,
      outcome: planned.outcome,
      holder: planned.outcome === 'matched' ? planned.holder.name : null,
      doubt: planned.outcome === 'unmatched' ? planned.doubt : null,
      knownAs: planned.outcome === 'known' ? planned.number : null,
    })),
  };
}

/** All of a statement or none of it. A line that is in the books already is passed over. */
export const importBankStatement = command({
  action: 'importBankStatement',
  permission: 'money.write',
  lock: BOOKS,
  input: tableInput.extend({ currency: optional(z.string().pipe(z.enum(CURRENCIES))) }),
  async run(context, { name, bytes, dryRun, currency, ...reading }) {
    const { db, now, today, actorName } = context;
    const mapping = Object.fromEntries(Object.entries(reading).filter(([, value]) => value));
    const read = await readBankStatement({ name, bytes }, mapping, currency);
    const early = read.lines
      .filter(({ paidOn }) => paidOn > today)
      .map(({ row }): Reason => ({ code: 'payments.refusal.future', row }));
    refuseRows([...fileReasons(read), ...early]);

    const plan = await planStatement(context, read.lines);
    const result = summaryOf(plan);
    const news = plan.filter((planned) => planned.outcome !== 'known' || planned.informs);
    if (dryRun || news.length === 0) return { result, audit: null };

    const file = await storeFile(context, { name, bytes });
    const { id: statementId } = await db.bankStatement.create({
      data: {
        ...{ fileId: file.id, lineCount: plan.length, paymentCount: plan.length - result.counts.known },
        ...{ createdAt: now, createdByName: actorName },
      },
    });
    const bankLines = [];
    // Many banks list the newest first, but the earlier payment is the one that settles a document.
    for (const planned of news.toSorted((a, b) => a.line.paidOn.localeCompare(b.line.paidOn))) {
      const { line } = planned;
      let paymentId: string;
      if (planned.outcome === 'known') paymentId = planned.paymentId;
      else {
        const to = planned.outcome === 'matched' ? { ...planned, byName: null } : planned.doubt;
        paymentId = (await bookPayment(context, line, to)).id;
      }
      const { row, reference, iban, bankId, account } = line;
      bankLines.push({ statementId, paymentId, row, reference, name: line.name, iban, bankId, account });
    }
    await db.bankLine.createMany({ data: bankLines });
    await applyAdvances(context);
    return { result, audit: { subject: name, details: { ...result.counts, sha256: file.sha256 } } };
  },
});

export const listBankStatements = query({
  permission: 'desk.read',
  input: z.object({}),
  async run({ db }) {
    const rows = await db.bankStatement.findMany({ include: { file: true }, orderBy: { createdAt: 'desc' }, take: 50 });
    return rows.map(({ file, ...row }) => ({ ...row, name: file.name }));
  },
});

export const downloadBankStatement = query({
  permission: 'money.write',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { file } = found(await context.db.bankStatement.findUnique({ where: { id }, include: { file: true } }));
    return loadFile(context, file);
  },
});
