import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { measuringSide } from '@/lib/engine/dispatch/steps';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { dayAt, timeAt } from '@/lib/engine/time/market-time';
import { clockText, quarterAfter } from '@/lib/market/dispatch/order-fields';
import type { OrderDetail } from '@/lib/market/dispatch/read-orders';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { cutOrderAction, recordDeliveryAction } from './actions';

/** RES 8.17. */
export async function DeliveryCard({
  detail: { order, watch, now },
  operates,
}: {
  detail: OrderDetail;
  operates: boolean;
}) {
  const { t, format } = await getLanguage();
  if (order.delivery.length === 0 || now < order.start) return null;
  const measures = operates && order.side === measuringSide(order.contract.model);
  const { id, protocol } = order;
  const moment = (instant: number, label: string) => (
    <FieldRow>
      <TextField name="day" type="date" label={t('common.day')} defaultValue={dayAt(instant)} />
      <TextField name="time" label={label} defaultValue={clockText(instant)} maxLength={12} autoComplete="off" />
    </FieldRow>
  );
  const actions = measures && (
    <>
      <Dialog small trigger={t('dispatch.watch.add')} title={protocol}>
        <Form action={recordDeliveryAction} submit={t('common.save')} hidden={{ id }}>
          {moment(Math.min(now, order.delivery.at(-1)!.end - MINUTE_MS), t('dispatch.time'))}
          <TextField
            name="mw"
            label={t('dispatch.watch.delivered')}
            hint={t('dispatch.watch.hint')}
            inputMode="decimal"
            autoComplete="off"
          />
        </Form>
      </Dialog>
      {watch.mayCut && (
        <Dialog small look="danger" trigger={t('dispatch.watch.cut')} title={protocol}>
          <Form look="danger" action={cutOrderAction} submit={t('dispatch.watch.cut')} hidden={{ id }}>
            <p>{t('dispatch.watch.cutLead')}</p>
            {moment(quarterAfter(now + MINUTE_MS), t('dispatch.from'))}
            <TextField name="mw" label={t('dispatch.newMw')} inputMode="numeric" autoComplete="off" />
            <TextField name="text" label={t('dispatch.reason')} maxLength={500} autoComplete="off" />
          </Form>
        </Dialog>
      )}
    </>
  );
  const limits = { percent: format.number(watch.percent), minutes: String(watch.minutes) };
  return (
    <Card flush title={t('dispatch.watch.title')} lead={t('dispatch.watch.lead', limits)} actions={actions}>
      {watch.current && (
        <div className="p-4">
          <Notice tone={now - watch.current.start > watch.minutes * MINUTE_MS ? 'bad' : 'warn'}>
            {t('dispatch.watch.deviating', { ...limits, time: timeAt(watch.current.start) })}
          </Notice>
        </div>
      )}
      <Table
        caption={t('dispatch.watch.title')}
        rows={watch.readings}
        empty={t('dispatch.watch.empty')}
        columns={[
          { heading: t('dispatch.time'), cell: ({ at }) => timeAt(at) },
          { heading: t('dispatch.watch.agreed'), numeric: true, cell: ({ agreedMw }) => format.number(agreedMw) },
          { heading: t('dispatch.watch.delivered'), numeric: true, cell: ({ mw }) => format.number(mw, 1) },
          {
            ...{ heading: t('dispatch.watch.deviation'), numeric: true },
            cell: ({ mw, agreedMw }) =>
              agreedMw > 0 &&
              format.number(new Decimal(mw).minus(agreedMw).times(100).dividedBy(agreedMw).toFixed(1), 1),
          },
          { heading: t('dispatch.by'), cell: ({ byName }) => byName },
        ]}
      />
    </Card>
  );
}
