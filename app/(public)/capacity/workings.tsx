import { load } from '@/app/_lib/caller';
import { spanText } from '@/components/capacity/wording';
import { Card } from '@/components/ui/card';
import { Empty, Notice } from '@/components/ui/status';
import { clip, joinEqual, overlaps, spanOfDays } from '@/lib/engine/capacity/spans';
import type { Horizon } from '@/lib/engine/capacity/terms';
import type { Range } from '@/lib/engine/publication/range';
import { cap } from '@/lib/engine/rules/articles';
import { monthOf } from '@/lib/engine/time/days';
import { describeArticle } from '@/lib/formats/terms';
import { getAtc } from '@/lib/market/capacity/read-atc';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Derivation } from './derivation';
import type { Direction } from './overview';

/** More lines than this are shown a day at a time. */
const MAX_STRETCHES = 60;

/** How the latest ATC comes about, for days of one month, with the maintenance that lowers it. */
export async function Workings({
  range,
  direction,
  horizon,
}: {
  range: Range;
  direction: Direction;
  horizon: Horizon;
}) {
  const language = await getLanguage();
  const { t, format } = language;
  const atc = await load(getAtc, { month: monthOf(range.first) });
  const span = spanOfDays(range.first, range.last);
  const isOwn = ({ border, flow }: { border: string; flow: string }) =>
    border === direction.border && flow === direction.flow;
  const all = atc.directions.find(isOwn)?.horizons.find((each) => each.horizon === horizon)?.stretches ?? [];
  const own = all.filter((each) => overlaps(each, span)).map((each) => clip(each, span));
  // What is left changes with every later sale, so only a day's view shows it.
  const oneDay = range.first === range.last;
  const stretches = oneDay ? own : joinEqual(own.map((each) => ({ ...each, freeMw: 0, excessMw: 0 })));
  const works = atc.maintenances.filter((work) => isOwn(work) && overlaps(work, span));
  return (
    <Card
      flush
      title={t('capacity.atc.derivation')}
      lead={`${t(`capacity.atc.formula.${horizon}`)} (${describeArticle(cap('A1'), language)})`}
    >
      {works.length > 0 && (
        <div className="space-y-2 border-b border-line p-4">
          {works.map((work) => (
            <Notice
              key={work.id}
              tone={work.cancelledAt ? 'neutral' : 'warn'}
              title={`${t('capacity.maintenance.title')}: −${format.number(work.reductionMw)} MW, ${spanText(work, format)}`}
            >
              {work.reason}
              {work.cancelledAt &&
                `. ${t('capacity.maintenance.cancelled', { time: format.instant(work.cancelledAt) })}`}
            </Notice>
          ))}
        </div>
      )}
      {stretches.length > MAX_STRETCHES ? (
        <Empty>{t('publication.capacity.chooseDay')}</Empty>
      ) : (
        <Derivation horizon={horizon} showsFree={oneDay} stretches={stretches} />
      )}
    </Card>
  );
}
