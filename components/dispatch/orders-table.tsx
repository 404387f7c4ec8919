import type { OrderStatus } from '@/lib/engine/dispatch/steps';
import { intervalText } from '@/lib/formats/reserves/printed-order';
import type { OrderItem } from '@/lib/market/dispatch/read-orders';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import type { Address } from '../ui/address';
import { Link } from '../ui/link';
import { Badge, type Tone } from '../ui/status';
import { Aside, Table } from '../ui/table';

const TONES: Record<OrderStatus, Tone> = {
  ...{ noticed: 'info', agreed: 'info', requested: 'info', answered: 'info' },
  ...{ confirmed: 'good', refused: 'bad', withdrawn: 'neutral', lapsed: 'bad' },
};

export async function OrderBadge({ order }: { order: OrderItem }) {
  const { t } = await getLanguage();
  if (order.late)
    return <Badge tone="bad">{t(order.status === 'answered' ? 'dispatch.unreceived' : 'dispatch.unanswered')}</Badge>;
  return (
    <Badge tone={TONES[order.status]}>
      {t(order.executedAt ? 'dispatch.executed' : `dispatch.status.${order.status}`)}
    </Badge>
  );
}

/** `197 MW up`, or that the order is a stop. */
export const powerText = ({ askedMw, mw, direction }: OrderItem, { t, format }: Language): string =>
  mw === 0 ? t('dispatch.stop') : `${format.number(askedMw || mw)} MW ${t(`reserves.direction.${direction}`)}`;

interface Props {
  caption: string;
  orders: readonly OrderItem[];
  base: string;
  empty?: string;
  address?: Address;
}

export async function OrdersTable({ caption, orders, base, empty, address }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  return (
    <Table
      {...{ caption, empty, address }}
      rows={orders}
      columns={[
        {
          heading: t('dispatch.order'),
          cell: ({ id, protocol, followsId, servesId, contract }) => (
            <>
              <Link href={`${base}/${id}`}>{protocol}</Link>
              <Aside>
                {[
                  t(`reserves.product.${contract.product}`),
                  followsId && t('dispatch.isChange'),
                  servesId && t('dispatch.isPassedOn'),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </Aside>
            </>
          ),
        },
        {
          heading: t('reserves.provider'),
          cell: ({ contract }) => (
            <>
              {contract.provider.name}
              <Aside>{`${contract.requester.name} · ${t(`reserves.model.${contract.model}`)}`}</Aside>
            </>
          ),
        },
        {
          ...{ heading: t('dispatch.interval'), sort: 'start' },
          cell: (order) => (
            <>
              {intervalText(order, language)}
              {order.stoppedAt && <Aside>{t('dispatch.stoppedAt', { time: format.instant(order.stoppedAt) })}</Aside>}
            </>
          ),
        },
        { heading: t('dispatch.quantity'), numeric: true, cell: (order) => powerText(order, language) },
        {
          heading: t('dispatch.acceptedMw'),
          numeric: true,
          cell: ({ acceptedMw }) => (acceptedMw === null ? '–' : format.number(acceptedMw)),
        },
        {
          heading: 'MWh',
          numeric: true,
          cell: ({ status, mwh }) => (status === 'confirmed' ? format.number(mwh, 3) : '–'),
        },
        { heading: t('common.status'), cell: (order) => <OrderBadge order={order} /> },
      ]}
    />
  );
}
