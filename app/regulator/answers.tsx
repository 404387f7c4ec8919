import { tariffAnswer } from '@/app/_insight/tables/neutrality';
import { inWords } from '@/app/_insight/tables/parts';
import { describeChanges } from '@/app/_insight/tables/what-if';
import { load } from '@/app/_lib/caller';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { difference } from '@/lib/engine/insight/ratios';
import { getWhatIf, listWhatIfs } from '@/lib/market/insight/read-what-ifs';
import { getAuctionReview } from '@/lib/market/oversight/auction-review';
import { checkNewestEntries } from '@/lib/market/oversight/audit-entries';
import { getDeadlineReview } from '@/lib/market/oversight/deadline-review';
import { getImbalanceReview } from '@/lib/market/oversight/imbalance-review';
import { getNeutralityReview } from '@/lib/market/oversight/neutrality-review';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';

type Answer = (language: Language) => Promise<string>;

const neutrality: Answer = async (language) => tariffAnswer(await load(getNeutralityReview, {}), language);

const deadlines: Answer = async ({ t, format }) => {
  const { totals, interventions } = await load(getDeadlineReview, {});
  const [kept, missed, manual] = [totals.onTime, totals.late + totals.overdue, interventions.length];
  return t('insight.home.deadlines', {
    kept: format.number(kept),
    missed: format.number(missed),
    manual: format.number(manual),
  });
};

const imbalance: Answer = async ({ t, format }) => {
  const { parties } = await load(getImbalanceReview, {});
  const [largest] = parties;
  if (!largest?.sharePercent) return t('insight.home.noImbalance');
  const count = parties.filter(({ leaning }) => leaning).length;
  return t('insight.home.imbalance', {
    name: largest.party.name,
    share: format.number(largest.sharePercent, 1),
    count,
  });
};

const auctions: Answer = async ({ t, format }) => {
  const { congestedPercent, unusedPercent, priceEur } = (await load(getAuctionReview, {})).totals;
  if (congestedPercent === null) return t('insight.home.noAuctions');
  const sold = t('insight.home.auctions', {
    congested: format.number(congestedPercent, 1),
    price: format.number(priceEur ?? 0, 2),
  });
  return unusedPercent === null
    ? sold
    : `${sold} ${t('insight.home.unused', { unused: format.number(unusedPercent, 1) })}`;
};

const whatIf: Answer = async (language) => {
  const [last] = (await load(listWhatIfs, {})).items;
  const view = last && (await load(getWhatIf, { id: last.id }));
  if (view?.stage !== 'done' || view.accounts.length === 0) return language.t('insight.home.noWhatIf');
  const changes = describeChanges(view.changes, language).map(({ label, value }) => `${label} → ${value}`);
  const effect = inWords(difference(0, view.totals.gainEur), 'gain', language);
  return language.t('insight.home.whatIf', { changes: changes.join('; '), effect });
};

const audit: Answer = async ({ t, format }) => {
  const { checked, entries, brokenAt } = await load(checkNewestEntries, {});
  if (brokenAt !== null) return t('oversight.audit.broken', { number: format.number(brokenAt) });
  return t('insight.home.audit', { checked: format.number(checked), entries: format.number(entries) });
};

const QUESTIONS = [
  ['neutrality', '/regulator/neutrality', neutrality],
  ['deadlines', '/regulator/deadlines', deadlines],
  ['imbalance', '/regulator/imbalance', imbalance],
  ['auctions', '/regulator/competition', auctions],
  ['whatIf', '/regulator/what-if', whatIf],
  ['audit', '/regulator/audit?verify=yes', audit],
] as const;

/** Each question with its answer in one line, from the same use case as its dashboard. */
export async function Answers() {
  const language = await getLanguage();
  const { t } = language;
  const answers = await Promise.all(QUESTIONS.map(([, , answer]) => answer(language)));
  return (
    <Card flush title={t('insight.nav.questions')} lead={t('insight.home.lead')}>
      <dl className="divide-y divide-line">
        {QUESTIONS.map(([name, href], index) => (
          <div key={name} className="grid gap-x-4 gap-y-0.5 px-4 py-2.5 md:grid-cols-[17rem_minmax(0,1fr)]">
            <dt className="font-medium">
              <Link href={href}>{t(`insight.questions.${name}`)}</Link>
            </dt>
            <dd>{answers[index]}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
