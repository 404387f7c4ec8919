import { describeValue } from '@/components/rules/describe-value';
import { Card } from '@/components/ui/card';
import { Aside, Table } from '@/components/ui/table';
import type { Price, PriceBase } from '@/lib/engine/imbalance/prices';
import { ibr, inc } from '@/lib/engine/rules/articles';
import type { ParameterName } from '@/lib/engine/rules/catalogue';
import { parametersOn } from '@/lib/engine/rules/parameters';
import type { PublishedRules } from '@/lib/market/rules/describe-rules';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { describeArticle } from '@/lib/formats/terms';
import type { Language } from '@/lib/platform/i18n/translator';

const SYMBOLS: Record<PriceBase, string> = { reference: 'R', balancing: 'P', average: 'M' };

function inPlainWords({ ruleSet, inForce, today }: PublishedRules, language: Language): string[] {
  const { t } = language;
  const { text } = parametersOn(inForce, today);
  const value = (name: ParameterName) => describeValue({ name, value: text(name) }, language);
  const incentive = ruleSet === 'market-incentive';
  const absolute = incentive && text('incentive_on_absolute_price') === 'yes';
  const price =
    ruleSet === 'interim'
      ? t('rules.published.interim', { sources: value('reference_sources'), band: value('ace_dead_band_mw') })
      : t('rules.published.market');
  return [
    t('rules.published.imbalance', { minutes: text('period_minutes') }),
    incentive ? `${price} ${t('rules.published.incentive')}` : price,
    t(absolute ? 'rules.published.negativeAbsolute' : 'rules.published.negativeAsWritten'),
  ];
}

export async function Pricing({ rules }: { rules: PublishedRules }) {
  const language = await getLanguage();
  const { t, format } = language;
  const interim = rules.ruleSet === 'interim';
  const formula = (price: Price | null) => price && `${format.exact(price.factor)} × ${SYMBOLS[price.base]}`;
  return (
    <Card
      flush
      title={t('rules.published.inForce', { name: t(`common.ruleSet.${rules.ruleSet}`) })}
      lead={describeArticle(interim ? ibr('12') : inc('2'), language)}
    >
      <div className="space-y-2 border-b border-line p-4 leading-relaxed">
        {inPlainWords(rules, language).map((paragraph) => (
          <p key={paragraph}>{paragraph}</p>
        ))}
      </div>
      <Table
        caption={t('rules.published.factors')}
        rows={rules.factors}
        columns={[
          {
            heading: t('rules.published.state'),
            cell: ({ state, lower }) => (
              <>
                {t(`common.state.${state}`)}
                {lower && <Aside>{lower === 'balancing' ? 'P < M' : 'P > M'}</Aside>}
              </>
            ),
          },
          { heading: t('rules.published.long'), numeric: true, cell: ({ long }) => formula(long) },
          { heading: t('rules.published.short'), numeric: true, cell: ({ short }) => formula(short) },
          interim && { heading: t('rules.published.service'), numeric: true, cell: ({ service }) => formula(service) },
        ]}
      />
    </Card>
  );
}
