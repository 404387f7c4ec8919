import { z } from 'zod';
import { automaticLines } from '@/lib/engine/balancing/lines';
import { reserveStatementPdf } from '@/lib/formats/balancing/statement-pdf';
import { reserveStatementXlsx } from '@/lib/formats/balancing/statement-xlsx';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { isDemo } from '../installation/installation';
import { describeReason } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { loadReserveStatement, statementInput } from './read-statements';
import { reasonOfGap } from './runs';

export const downloadReserveStatement = query({
  permission: 'reserves.read',
  input: statementInput.extend({ format: z.enum(['pdf', 'xlsx']), locale: z.enum(LOCALES) }),
  async run(context, { format, locale, ...input }) {
    const { statement, inputs: load } = await loadReserveStatement(context, input);
    const { month, requester, provider, run, automatic, gaps } = statement;
    const words = language(locale);
    const lacking = gaps.map((gap) => describeReason(reasonOfGap(gap), words));
    const data = { ...statement, lacking, now: context.now, demo: await isDemo(context.db) };
    const file = {
      name: `reserves-${month}-${requester.code}-${provider.code}-${run ? `r${run.revision}` : 'provisional'}.${format}`,
      format,
    };
    if (format === 'pdf') return { ...file, bytes: await reserveStatementPdf(data, words) };

    const inputs = await load();
    const quarters = automatic.flatMap(({ contractId, reference, day }) => {
      const contract = inputs.contracts.find(({ id }) => id === contractId)!;
      return automaticLines(inputs, contract, day).map((line) => ({ ...line, reference }));
    });
    return { ...file, bytes: await reserveStatementXlsx(data, quarters, words) };
  },
});
