import { powerText } from '@/components/dispatch/orders-table';
import { Countdown } from '@/components/live/countdown';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import type { FreeCapacity } from '@/lib/engine/dispatch/limits';
import { inProportion } from '@/lib/engine/dispatch/split';
import { REFUSAL_CAUSES } from '@/lib/engine/dispatch/steps';
import { reachMw } from '@/lib/engine/reserves/units';
import { intervalText, stepText } from '@/lib/formats/reserves/printed-order';
import type { OrderDetail } from '@/lib/market/dispatch/read-orders';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import {
  agreeCapacityAction,
  answerOrderAction,
  confirmExecutionAction,
  confirmReceiptAction,
  sendRequestAction,
} from './actions';

export const freeText = (free: FreeCapacity, { t, format }: Language): string =>
  t('dispatch.freeSteps', {
    ...{ ntc: format.number(free.ntcMw), nominated: format.number(free.nominatedMw) },
    ...{ afrr: format.number(free.afrrMw), ordered: format.number(free.orderedMw) },
  });

async function Cause({ optional }: { optional?: boolean }) {
  const { t } = await getLanguage();
  return (
    <>
      <SelectField
        name="cause"
        optional={optional}
        label={t('dispatch.causeLabel')}
        hint={optional ? t('dispatch.causeHint') : undefined}
        options={REFUSAL_CAUSES.map((value) => ({ value, label: t(`dispatch.cause.${value}`) }))}
      />
      <TextField optional name="text" label={t('dispatch.explanation')} maxLength={500} autoComplete="off" />
    </>
  );
}

/** The order's MW are spread first over the contract's own units, as far as they reach. */
async function UnitFields({ detail: { order, units } }: { detail: OrderDetail }) {
  const { t } = await getLanguage();
  const free = units.filter(({ committedTo }) => !committedTo);
  const reaches = free.map((unit) => ({
    main: false,
    availableMw: order.contract.unitIds.includes(unit.id)
      ? reachMw(unit, unit.rampMwMin[order.direction], order.allowedMinutes)
      : 0,
  }));
  const shares = inProportion(order.askedMw, reaches);
  return free.map((unit, index) => (
    <FieldRow key={unit.id}>
      <input type="hidden" name={`units.${index}.unitId`} value={unit.id} />
      <TextField
        name={`units.${index}.mw`}
        label={`${unit.name}, MW`}
        defaultValue={shares[index]}
        inputMode="numeric"
        autoComplete="off"
      />
      <TextField
        name={`units.${index}.rampMwMin`}
        label={t('dispatch.ramp')}
        defaultValue={unit.rampMwMin[order.direction]}
        inputMode="decimal"
        autoComplete="off"
      />
    </FieldRow>
  ));
}

async function Answers({ detail }: { detail: OrderDetail }) {
  const language = await getLanguage();
  const { t } = language;
  const { id, protocol, contract, askedMw } = detail.order;
  const title = `${protocol}: ${powerText(detail.order, language)}`;
  const namesUnits = contract.model === 'tsoBsp' && askedMw > 0;
  return (
    <>
      {namesUnits ? (
        <Dialog look="primary" trigger={t('dispatch.accept')} title={title}>
          <Form action={answerOrderAction} submit={t('dispatch.accept')} hidden={{ id }}>
            <p>{t('dispatch.unitsLead')}</p>
            <UnitFields detail={detail} />
            <Cause optional />
          </Form>
        </Dialog>
      ) : (
        <Form action={answerOrderAction} submit={t('dispatch.accept')} hidden={{ id }} />
      )}
      {!namesUnits && askedMw > 1 && (
        <Dialog trigger={t('dispatch.acceptPart')} title={title}>
          <Form action={answerOrderAction} submit={t('dispatch.acceptPart')} hidden={{ id }}>
            <TextField
              name="mw"
              label={t('dispatch.acceptedMw')}
              defaultValue={askedMw}
              inputMode="numeric"
              autoComplete="off"
            />
            <Cause />
          </Form>
        </Dialog>
      )}
      <Dialog look="danger" trigger={t('reserves.refuse')} title={title}>
        <Form look="danger" action={answerOrderAction} submit={t('reserves.refuse')} hidden={{ id, refuse: 'true' }}>
          <Cause />
        </Form>
      </Dialog>
    </>
  );
}

/** What an order awaits of the reader, with the buttons for it. */
export async function TurnCard({ detail, base, acts }: { detail: OrderDetail; base: string; acts: boolean }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { order, free, now } = detail;
  const { id, turn, contract, steps, side } = order;
  if (!turn) return null;
  const unreceived = steps.filter(({ receipts }) => receipts.some((each) => each.side === side && !each.at));
  const isTimed = turn === 'capacity' || turn === 'request' || turn === 'answer';
  return (
    <section
      aria-label={order.protocol}
      className={`flex flex-wrap items-center gap-x-6 gap-y-3 rounded-lg border border-l-4 bg-white p-4 ${isTimed ? 'border-bad' : 'border-accent'}`}
    >
      <div className="min-w-0 flex-1 basis-80 space-y-0.5">
        <h2 className="font-semibold">
          {t(`dispatch.turn.${turn}`)}{' '}
          {isTimed && order.dueAt && !order.late && <Countdown until={order.dueAt} now={now} />}
        </h2>
        <p className="text-lg font-semibold tabular-nums">{`${powerText(order, language)} · ${intervalText(order, language)}`}</p>
        <p className="text-muted">
          <Link href={`${base}/${id}`}>{order.protocol}</Link>
          {` · ${t(`reserves.product.${contract.product}`)} · ${t('dispatch.fromTo', { requester: contract.requester.name, provider: contract.provider.name })}`}
          {` · ${t('dispatch.within', { minutes: String(order.allowedMinutes) })}`}
          {order.followsId && ` · ${t('dispatch.isChange')}`}
        </p>
        {order.note && <p>{order.note}</p>}
        {free && <p>{`${t('dispatch.free', { mw: format.number(free.freeMw) })} (${freeText(free, language)})`}</p>}
        {unreceived.map((step) => (
          <p key={step.id}>{[stepText(step, order.askedMw, language), step.text].filter(Boolean).join(' · ')}</p>
        ))}
        {isTimed && unreceived.length > 0 && <p className="text-xs text-muted">{t('dispatch.replyConfirms')}</p>}
      </div>
      {acts && (
        <div key={turn} className="flex flex-wrap items-start gap-2">
          {turn === 'capacity' && free && (
            <Dialog look="primary" trigger={t('dispatch.agree')} title={order.protocol}>
              <Form action={agreeCapacityAction} submit={t('dispatch.agree')} hidden={{ id }}>
                <TextField
                  name="mw"
                  label={t('dispatch.agreedMw')}
                  hint={t('dispatch.agreeHint', { mw: format.number(free.freeMw) })}
                  defaultValue={Math.min(order.mw, free.freeMw)}
                  inputMode="numeric"
                  autoComplete="off"
                />
                <TextField optional name="text" label={t('dispatch.explanation')} maxLength={500} autoComplete="off" />
              </Form>
            </Dialog>
          )}
          {turn === 'request' && <Form action={sendRequestAction} submit={t('dispatch.sendRequest')} hidden={{ id }} />}
          {turn === 'answer' && <Answers detail={detail} />}
          {turn === 'execution' && (
            <Form action={confirmExecutionAction} submit={t('dispatch.confirmExecution')} hidden={{ id }} />
          )}
          {turn === 'receipt' && (
            <Form
              action={confirmReceiptAction}
              submit={t('dispatch.confirmReceipt')}
              hidden={{ id, upTo: String(steps.at(-1)!.id) }}
            />
          )}
        </div>
      )}
    </section>
  );
}
