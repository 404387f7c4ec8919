import type { ReactNode } from 'react';
import type { Price } from '@/lib/engine/imbalance/prices';
import { priceInAll } from '@/lib/engine/imbalance/totals';
import { mwhText } from '@/lib/engine/quantities/energy';
import { ibr } from '@/lib/engine/rules/articles';
import type { ExplainedPeriod } from '@/lib/market/statements/explain-period';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { describeArticle, describePrice } from '@/lib/formats/terms';
import { Card } from '../ui/card';

interface StepProps {
  title: string;
  /** The formula in words, and below it in this period's figures. */
  words: string;
  figures: string;
  article?: string;
  children?: ReactNode;
}

function Step({ title, words, figures, article, children }: StepProps) {
  return (
    <li className="grid gap-x-6 gap-y-1 px-4 py-3.5 sm:grid-cols-[9rem_1fr]">
      <h3 className="font-semibold">{title}</h3>
      <div className="min-w-0 space-y-1">
        <p className="text-muted">{words}</p>
        <p className="text-base font-medium tabular-nums">{figures}</p>
        {children && <p>{children}</p>}
        {article && <p className="text-xs text-muted">{article}</p>}
      </div>
    </li>
  );
}

/** From the energies to the amount, with every digit. */
export async function PeriodSteps({ explained: { statement, line, members } }: { explained: ExplainedPeriod }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { energies, period, prices, price, side } = line;
  const mwh = (wh: bigint): string => format.number(mwhText(wh));
  const product = (wh: bigint, { eurPerMwh }: Price, amount: string): string =>
    `${mwh(wh)} MWh × ${format.exact(eurPerMwh)} EUR/MWh = ${format.exact(amount)} EUR`;
  const described = describePrice(price, period, language);
  const { injection, withdrawal, sold, up, bought, down } = energies;
  const { rate } = statement;

  return (
    <Card title={t('statements.steps.title')} flush>
      <ol className="divide-y divide-line">
        <Step
          title={t('statements.steps.imbalance')}
          words={t('statements.steps.imbalanceWords')}
          figures={`(${mwh(injection)} − ${mwh(withdrawal)}) − ((${mwh(sold)} + ${mwh(up)}) − (${mwh(bought)} + ${mwh(down)})) = ${mwh(line.imbalanceWh)} MWh`}
          article={`${describeArticle(ibr('8'), language)}; ${describeArticle(ibr('D'), language)}`}
        />
        <Step
          title={t('statements.steps.price')}
          words={t('statements.steps.priceWords', { base: described.base.toLowerCase() })}
          figures={`${described.formula} EUR/MWh${rate ? ` (${format.number(priceInAll(price.eurPerMwh, rate.eurAll), 2)} ALL/MWh)` : ''}`}
          article={described.article}
        >
          {t(`statements.steps.because.${statement.kind}.${side}`, {
            state: t(`common.state.${prices.state}`),
            rules: t(`common.ruleSet.${prices.rules}`),
          })}
        </Step>
        <Step
          title={t('statements.steps.amount')}
          words={t('statements.steps.amountWords')}
          figures={product(line.imbalanceWh, price, line.amountEur)}
        />
        {members.map(
          ({ code, name, service }) =>
            service && (
              <Step
                key={code}
                title={t('statements.steps.service')}
                words={t('statements.steps.serviceWords', {
                  party: name,
                  ordered: mwh(service.orderedWh),
                  delivered: mwh(service.deliveredWh),
                  price: describePrice(service.price, period, language).formula,
                })}
                figures={product(service.paidWh, service.price, service.amountEur)}
                article={describePrice(service.price, period, language).article}
              >
                {service.againstOrder && t('statements.steps.againstOrder')}
              </Step>
            ),
        )}
      </ol>
    </Card>
  );
}
