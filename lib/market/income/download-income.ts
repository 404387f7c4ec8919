import { z } from 'zod';
import { FEE_FIGURES } from '@/lib/engine/capacity/fees';
import { utcText } from '@/lib/engine/time/market-time';
import { incomePdf } from '@/lib/formats/income-pdf';
import { writeCsvBytes } from '@/lib/formats/tables/write-csv';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { isDemo } from '../installation/installation';
import { query } from '../use-case/use-case';
import { getFees } from './get-fees';
import { getIncomeReport } from './get-income';

const text = z.string().max(40).optional();

/** Every right and refund behind a month's fees. */
export const downloadFees = query({
  permission: 'records.read',
  input: z.object({ month: text, partyId: text }),
  async run(context, input) {
    const { party, month, amounts } = await getFees(context, input);
    const rows = amounts.map((each) => [
      ...[
        each.reference,
        each.horizon,
        each.direction.replace(' → ', '>'),
        each.kind,
        utcText(each.start),
        utcText(each.end),
      ],
      ...[each.hours, each.mw, each.priceEur, each.amountEur, each.imported ? 'yes' : 'no'],
    ]);
    const head = 'auction horizon direction kind start end hours mw price_eur_mwh amount_eur billed_elsewhere'.split(
      ' ',
    );
    return { name: `capacity-fees-${party.code}-${month}.csv`, format: 'csv', bytes: writeCsvBytes([head, ...rows]) };
  },
});

export const downloadIncomeReport = query({
  permission: 'market.read',
  input: z.object({ year: text, format: z.enum(['pdf', 'csv']), locale: z.enum(LOCALES) }),
  async run(context, { year, format, locale }) {
    const report = await getIncomeReport(context, { year });
    const file = { name: `congestion-income-${report.year}.${format}`, format };
    if (format === 'csv') {
      const head = [
        'month',
        'party',
        'border',
        'share_percent',
        'vat_percent',
        ...FEE_FIGURES.map((name) => name.replace('Eur', '_eur')),
      ];
      const rows = report.lines.map((line) => [
        line.month,
        line.party,
        line.border,
        line.sharePercent,
        line.vatPercent,
        ...FEE_FIGURES.map((name) => line[name]),
      ]);
      return { ...file, bytes: writeCsvBytes([head, ...rows]) };
    }
    const words = language(locale);
    const stamps = [
      (await isDemo(context.db)) && 'Demo',
      context.today <= `${report.year}-12-31` && words.t('income.fees.running'),
    ];
    const stamp = stamps.filter(Boolean).join(' · ').toUpperCase();
    return { ...file, bytes: await incomePdf({ ...report, now: context.now, stamp }, words) };
  },
});
