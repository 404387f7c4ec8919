import { z } from 'zod';
import { readRecords } from '@/lib/formats/records/read-records';
import { planRecords } from '@/lib/market/registers/plan-records';
import { describeReason } from '@/lib/market/use-case/refusal';
import { command, MARKET_DATA } from '@/lib/market/use-case/use-case';
import { language } from '@/lib/platform/i18n/translator';

/** Plans records and, unless they have faults, applies them. Every fault must have its words in both languages. */
export const importRecords = (market, kind, records, layout = null) =>
  command({
    action: 'saveUpload',
    permission: 'data.write',
    lock: MARKET_DATA,
    input: z.object({}),
    async run(context) {
      const { reasons, added, changed, unchanged, apply } = await planRecords(context, kind, records, layout);
      if (reasons.length === 0) await apply(null);
      const [texts] = ['en', 'sq'].map((locale) => reasons.map((reason) => describeReason(reason, language(locale))));
      const faults = reasons.map(({ row, field, code }) => `${row} ${field} ${code.split('.').at(-1)}`);
      return { result: { counts: [added, changed, unchanged], faults, texts, apply }, audit: null };
    },
  })(market.admin, {});

export async function importTable(market, kind, ...lines) {
  const read = await readRecords(kind, { name: 'table.csv', bytes: new TextEncoder().encode(lines.join('\n')) });
  if (read.problems.length > 0) throw new Error(JSON.stringify(read.problems));
  return importRecords(market, kind, read.records, read.layout);
}
