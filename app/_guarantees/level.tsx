import { byAt, Step } from '@/app/_payments/parts';
import { Card } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { TextField } from '@/components/ui/fields';
import { Aside } from '@/components/ui/table';
import type { Derivation } from '@/lib/engine/guarantees/required';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { ibr } from '@/lib/engine/rules/articles';
import { describeArticle } from '@/lib/formats/terms';
import type { PartyGuarantees } from '@/lib/market/guarantees/read-guarantees';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { updateGuaranteeLevelAction } from './actions';

function factsOf({ months, meanAll, shareAll, requiredAll, terms }: Derivation, { t, format }: Language) {
  const fact = (label: string, amount: string) => ({
    label,
    value: <span className="whitespace-nowrap">{format.number(amount, 2)}</span>,
  });
  return [
    ...months.map(({ month, owedAll }) => fact(t('guarantees.level.owed', { month: format.month(month) }), owedAll)),
    fact(t('guarantees.level.mean'), meanAll),
    fact(t('guarantees.level.share', { percent: format.number(terms.guarantee_share_percent) }), shareAll),
    fact(t('guarantees.level.minimum'), terms.guarantee_minimum_all),
    fact(t('guarantees.level.calculated'), requiredAll),
  ];
}

export async function LevelCard({ position }: { position: PartyGuarantees }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { derivation, review, party, coverAll, levels } = position;
  const { requiredAll, terms, months } = derivation;
  const short = new Decimal(coverAll).lt(requiredAll);
  const percent = format.number(terms.guarantee_review_percent);
  return (
    <Card
      title={`${t('guarantees.level.title')}, ALL`}
      lead={`${t('guarantees.level.lead')} (${describeArticle(ibr('14(2)–(4)'), language)})`}
    >
      {months.length === 0 && <p>{t('guarantees.level.noMonths')}</p>}
      <Facts
        items={[
          ...factsOf(derivation, language),
          { label: t('guarantees.level.inForce'), value: format.number(position.requiredAll, 2) },
          ...(review.changePercent
            ? [{ label: t('guarantees.level.change'), value: `${format.number(review.changePercent, 2)}%` }]
            : []),
        ]}
      />
      <p className="text-muted">{t(`guarantees.level.${review.update ? 'update' : 'keep'}`, { percent })}</p>
      {review.update && (
        <Step
          label={t('guarantees.level.set')}
          text={t('guarantees.level.setText', { amount: format.money(requiredAll, 'ALL') })}
          action={updateGuaranteeLevelAction}
          hidden={{ partyId: party.id, requiredAll }}
        >
          {short && (
            <TextField
              name="dueOn"
              type="date"
              label={t('guarantees.topUp.dueOn')}
              hint={t('guarantees.level.setShort', { cover: format.money(coverAll, 'ALL') })}
            />
          )}
        </Step>
      )}
      {levels.length > 0 && <h3 className="font-semibold">{t('guarantees.level.history')}</h3>}
      {levels.map((level, index) => (
        <details key={index}>
          <summary className="min-h-6 cursor-pointer">
            <span className="text-accent">{format.money(level.requiredAll, 'ALL')}</span>
            <Aside>{byAt(level, language)}</Aside>
          </summary>
          <div className="mt-3">
            <Facts items={factsOf(level, language)} />
          </div>
        </details>
      ))}
    </Card>
  );
}
