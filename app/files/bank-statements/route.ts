import { answerFaultyImport } from '@/app/_lib/faulty-import';
import { readDocumentBody } from '@/app/_lib/read-document-body';
import { browserRoute } from '@/app/_lib/respond';
import type { ImportAnswer } from '@/components/capacity/import-form';
import { importBankStatement } from '@/lib/market/payments/import-statement';
import { authorise } from '@/lib/market/use-case/use-case';

export const POST = browserRoute(async ({ request, caller, query, language }) => {
  authorise(caller.actor, importBankStatement);
  const { t, format } = language;
  const { name = '' } = query;
  const dryRun = query.dryRun === 'true';
  const bytes = await readDocumentBody(request);
  try {
    const { lines, counts } = await importBankStatement(caller, { ...query, name, dryRun, bytes });
    const headings = [
      'common.day',
      'payments.reference',
      'payments.flow.label',
      'payments.amount',
      'payments.statement.outcome',
    ] as const;
    return Response.json({
      summary: `${t(`payments.statement.${dryRun ? 'checked' : 'saved'}`)} ${t('payments.statement.counts', counts)}`,
      headings: headings.map((key) => ({ text: t(key), numeric: key === 'payments.amount' })),
      rows: lines.map(({ paidOn, reference, incoming, amount, currency, holder, doubt, knownAs }) => [
        format.day(paidOn),
        reference,
        t(`payments.flow.${incoming ? 'in' : 'out'}`),
        format.money(amount, currency),
        holder ?? (doubt ? t(`payments.doubt.${doubt}`) : t('payments.statement.known', { number: knownAs ?? '' })),
      ]),
    } satisfies ImportAnswer);
  } catch (error) {
    return answerFaultyImport(error, name, language);
  }
});
