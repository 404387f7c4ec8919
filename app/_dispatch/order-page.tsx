import { OrderTimeline } from '@/components/dispatch/order-timeline';
import { OrderWatch } from '@/components/dispatch/order-watch';
import { OrderBadge, OrdersTable, powerText } from '@/components/dispatch/orders-table';
import { priceText } from '@/components/reserves/parts';
import { DownloadLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { Facts, type Fact } from '@/components/ui/facts';
import { FieldRow, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { HOUR_MS, MINUTE_MS } from '@/lib/engine/time/days';
import { intervalText } from '@/lib/formats/reserves/printed-order';
import { intervalValues, quarterAfter } from '@/lib/market/dispatch/order-fields';
import { getOrder, getOrderPulse, type OrderDetail, type OrderItem } from '@/lib/market/dispatch/read-orders';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { load, userMay } from '../_lib/caller';
import type { RouteProps } from '../_lib/page-props';
import { changeOrderAction, withdrawOrderAction } from './actions';
import { DeliveryCard } from './delivery-card';
import { IntervalFields } from './need-form';
import { TurnCard } from './turn-card';

async function Changes({ detail: { order, deadlines, now } }: { detail: OrderDetail }) {
  const { t } = await getLanguage();
  const { end, mw } = order.delivery.at(-1)!;
  const lead = order.contract.model === 'local' ? 0 : order.start - deadlines.notice;
  const next = Math.max(order.start, quarterAfter(now + lead + MINUTE_MS));
  const forms = [
    { name: 'change' as const, values: next < end ? intervalValues(next, end) : intervalValues(order.start, end) },
    { name: 'extend' as const, values: intervalValues(end, quarterAfter(end + HOUR_MS)) },
  ];
  return forms.map(({ name, values }) => (
    <Dialog key={name} trigger={t(`dispatch.${name}`)} title={order.protocol}>
      <Form action={changeOrderAction} submit={t(`dispatch.${name}`)} hidden={{ id: order.id }}>
        <p>{t(`dispatch.${name}Lead`)}</p>
        <FieldRow>
          <TextField name="mw" label={t('dispatch.newMw')} defaultValue={mw} inputMode="numeric" autoComplete="off" />
          <IntervalFields values={values} />
        </FieldRow>
        <TextField optional name="note" label={t('dispatch.note')} maxLength={500} autoComplete="off" />
        <TextField
          optional
          name="recording"
          label={t('dispatch.recording')}
          hint={t('dispatch.recordingHint')}
          maxLength={100}
          autoComplete="off"
        />
      </Form>
    </Dialog>
  ));
}

function factsOf(order: OrderItem, language: Language): Fact[] {
  const { t, format } = language;
  const { contract, bidName, bidPrices } = order;
  const period = ({ start, end }: { start: number; end: number }) => format.period(start, (end - start) / MINUTE_MS);
  const facts = [
    { label: t('dispatch.side.requester'), value: contract.requester.name },
    contract.model === 'tsoBsp' && { label: t('dispatch.side.connecting'), value: contract.connecting.name },
    { label: t('reserves.provider'), value: contract.provider.name },
    {
      label: t('reserves.contracts.contract'),
      value: contract.reference,
      note: `${t(`reserves.product.${contract.product}`)} · ${t(`reserves.model.${contract.model}`)}`,
    },
    ...(bidPrices?.map((span) => ({
      label: t('reserves.energyPrice'),
      value: format.number(span.priceEur, 2),
      note: `${t('dispatch.bid', { name: bidName! })}, ${period(span)}`,
    })) ?? [{ label: t('reserves.energyPrice'), value: priceText(contract[order.direction].energy, language) }]),
    { label: t('dispatch.allowed'), value: t('dispatch.minutes', { minutes: String(order.allowedMinutes) }) },
    contract.line && { label: t('dispatch.line'), value: contract.line.eic },
    order.recording && { label: t('dispatch.recording'), value: order.recording },
    order.note && { label: t('dispatch.note'), value: order.note },
    order.status === 'confirmed' && {
      ...{ label: t('dispatch.energy'), value: `${format.number(order.mwh, 3)} MWh` },
      note: order.delivery.map((block) => `${format.number(block.mw)} MW, ${period(block)}`).join('; '),
    },
  ];
  return facts.filter((fact) => !!fact);
}

export const orderPage = (base: string) =>
  async function OrderPage({ params }: RouteProps<'id'>) {
    const pulse = await load(getOrderPulse, {});
    const [language, detail] = await Promise.all([getLanguage(), load(getOrder, await params)]);
    const [operates, acts] = await Promise.all([userMay('reserves.operate'), userMay('reserves.answer')]);
    const { t } = language;
    const { order, related } = detail;
    const files = `/files/orders/${order.id}`;
    return (
      <>
        <PageHeader
          title={order.protocol}
          lead={`${powerText(order, language)} · ${intervalText(order, language)}`}
          badge={<OrderBadge order={order} />}
          trail={[{ href: base, label: t(base.startsWith('/portal') ? 'dispatch.nav.orders' : 'dispatch.nav.desk') }]}
          actions={
            <>
              {operates && detail.mayChange && <Changes detail={detail} />}
              {operates && detail.mayWithdraw && (
                <Dialog look="danger" trigger={t('reserves.withdraw')} title={order.protocol}>
                  <Form
                    look="danger"
                    action={withdrawOrderAction}
                    submit={t('reserves.withdraw')}
                    hidden={{ id: order.id }}
                  >
                    <TextField
                      name="text"
                      label={t('dispatch.reason')}
                      hint={t('dispatch.withdrawHint')}
                      maxLength={500}
                      autoComplete="off"
                    />
                  </Form>
                </Dialog>
              )}
              <DownloadLink href={`${files}/pdf`}>PDF</DownloadLink>
              <DownloadLink href={`${files}/xml`}>XML</DownloadLink>
              {order.steps.some(({ kind }) => kind === 'answer') && (
                <DownloadLink href={`${files}/answer`}>{t('dispatch.answerXml')}</DownloadLink>
              )}
            </>
          }
        />
        <OrderWatch pulse={pulse} offline={t('dispatch.offline')} />
        <TurnCard detail={detail} base={base} acts={acts} />
        <Split>
          <Stack>
            <OrderTimeline detail={detail} />
            <DeliveryCard detail={detail} operates={operates} />
          </Stack>
          <Card title={t('dispatch.order')}>
            <Facts items={factsOf(order, language)} />
          </Card>
        </Split>
        {related.length > 0 && (
          <Card flush title={t('dispatch.related')}>
            <OrdersTable caption={t('dispatch.related')} orders={related} base={base} />
          </Card>
        )}
      </>
    );
  };
