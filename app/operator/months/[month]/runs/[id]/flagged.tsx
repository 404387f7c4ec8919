import { Card } from '@/components/ui/card';
import { Empty } from '@/components/ui/status';
import { dayAt, type Instant } from '@/lib/engine/time/market-time';
import { reasonOfFinding } from '@/lib/market/settlement/gaps';
import type { RunReview } from '@/lib/market/settlement/run-review';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function Flagged({ review, published }: { review: RunReview; published: boolean }) {
  const language = await getLanguage();
  const { t, format } = language;
  const flags: { text: string; periods?: Instant[] }[] = [
    { text: t('settlement.run.negative', { count: review.negativePrices.length }), periods: review.negativePrices },
    ...review.providers.map(({ party, againstOrder }) => ({
      text: t('settlement.run.against', { party, count: againstOrder.length }),
      periods: againstOrder,
    })),
  ].filter(({ periods }) => periods.length > 0);
  flags.push(...review.findings.map((finding) => ({ text: describeReason(reasonOfFinding(finding), language) })));

  return (
    <Card
      title={t('settlement.run.flagged')}
      lead={!published && flags.length > 0 && t('settlement.run.flaggedLead')}
      flush
    >
      {flags.length === 0 && <Empty>{t('settlement.run.nothingFlagged')}</Empty>}
      <ul className="divide-y divide-line">
        {flags.map(({ text, periods }, index) => (
          <li key={index} className="px-4 py-2.5">
            {periods ? (
              <details>
                <summary>{text}</summary>
                <ul className="mt-2 columns-3xs text-muted tabular-nums">
                  {periods.map((start) => (
                    <li key={start}>{`${format.day(dayAt(start))}, ${format.period(start, review.minutes)}`}</li>
                  ))}
                </ul>
              </details>
            ) : (
              text
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
