import { deliveringSide, OPEN_STATUSES } from '@/lib/engine/dispatch/steps';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { marketText, timeAt } from '@/lib/engine/time/market-time';
import { nameOfSide, stepText } from '@/lib/formats/reserves/printed-order';
import type { OrderDetail } from '@/lib/market/dispatch/read-orders';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Countdown } from '../live/countdown';
import { Card } from '../ui/card';
import { Badge } from '../ui/status';

const secondText = (instant: number): string => marketText(instant).slice(11, 19);
const ITEM = 'relative border-l border-line pb-4 pl-4 wrap-anywhere last:border-transparent last:pb-0';
const DOT = 'absolute top-1 -left-1.5 size-2.75 rounded-full border-2';

/** The steps taken, each with its receipts, and those still to come with their last minutes. */
export async function OrderTimeline({ detail: { order, deadlines, now } }: { detail: OrderDetail }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { contract, steps, status, start } = order;
  const timed = contract.model !== 'local' && order.recording === null;
  const deadlineOf = (kind: string) => (timed && kind in deadlines ? deadlines[kind as keyof typeof deadlines] : null);
  const mark = (kind: string) => {
    const deadline = deadlineOf(kind);
    return deadline && <Badge>{`T−${(start - deadline) / MINUTE_MS} · ${timeAt(deadline)}`}</Badge>;
  };
  const all = [
    ...(timed
      ? ([
          ['capacity', 'connecting'],
          ['request', 'requester'],
        ] as const)
      : []),
    ...(order.recording === null ? ([['answer', deliveringSide(contract.model)]] as const) : []),
    ...(order.mw > 0 ? ([['execution', deliveringSide(contract.model)]] as const) : []),
  ];
  const goesOn = status === 'confirmed' || OPEN_STATUSES.includes(status);
  const ahead = goesOn ? all.filter(([kind]) => !steps.some((step) => step.kind === kind)) : [];
  return (
    <Card title={t('dispatch.timeline')} lead={timed ? t('dispatch.timelineLead', { time: timeAt(start) }) : undefined}>
      <ol className="pl-1.5">
        {steps.map((step) => (
          <li key={step.id} className={ITEM}>
            <span aria-hidden className={`${DOT} ${step.side ? 'border-accent bg-accent' : 'border-bad bg-bad'}`} />
            <p className="flex flex-wrap items-center gap-2 font-medium">
              {stepText(step, order.askedMw, language)}
              {mark(step.kind)}
            </p>
            <p className="text-xs text-muted">
              {[
                step.side ? nameOfSide(contract, step.side) : t('common.system'),
                step.byName,
                `${format.instant(step.at)}${secondText(step.at).slice(5)}`,
              ]
                .filter(Boolean)
                .join(' · ')}
            </p>
            {step.units?.map(({ unitId, name, mw, rampMwMin }) => (
              <p key={unitId}>{`${name}: ${format.number(mw)} MW, ${format.number(rampMwMin)} MW/min`}</p>
            ))}
            {step.text && <p className="mt-1 rounded bg-canvas px-2.5 py-1.5">{step.text}</p>}
            <p className="mt-1 flex flex-wrap gap-1">
              {step.receipts.map(({ side, at }) => (
                <Badge key={side} tone={at ? 'good' : 'warn'}>
                  {t(at ? 'dispatch.received' : 'dispatch.notReceived', {
                    name: side === 'provider' ? contract.provider.code : nameOfSide(contract, side),
                    time: at ? secondText(at) : '',
                  })}
                </Badge>
              ))}
            </p>
          </li>
        ))}
        {ahead.map(([kind, side], index) => (
          <li key={kind} className={ITEM}>
            <span aria-hidden className={`${DOT} border-control bg-white`} />
            <p className="flex flex-wrap items-center gap-2 text-muted">
              {t(`dispatch.ahead.${kind}`, { name: nameOfSide(contract, side) })}
              {mark(kind)}
              {index === 0 && deadlineOf(kind) && <Countdown until={deadlineOf(kind)!} now={now} />}
            </p>
          </li>
        ))}
      </ol>
    </Card>
  );
}
