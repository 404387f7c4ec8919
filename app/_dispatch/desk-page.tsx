import { OrderWatch } from '@/components/dispatch/order-watch';
import { OrdersTable, powerText } from '@/components/dispatch/orders-table';
import { hrefOf, type Address } from '@/components/ui/address';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { ListFilters, Pager, Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { ORDER_STATUSES } from '@/lib/engine/dispatch/steps';
import { REGULATIONS } from '@/lib/engine/reserves/contract';
import { addMonths, HOUR_MS, MINUTE_MS } from '@/lib/engine/time/days';
import { intervalValues, quarterAfter } from '@/lib/market/dispatch/order-fields';
import {
  getDispatchDesk,
  getOrder,
  getOrderPulse,
  listOrders,
  type DispatchDesk,
} from '@/lib/market/dispatch/read-orders';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load, userMay } from '../_lib/caller';
import { addressOf, type RouteProps } from '../_lib/page-props';
import { ContractsView } from '../_reserves/contracts';
import { LinesView } from './lines';
import { NeedForm } from './need-form';
import { TurnCard } from './turn-card';

const MOST_TURNS = 10;
/** Time to enter a need and agree its capacity, before the notice is due. */
const SLACK_MS = 3 * MINUTE_MS;

async function Alerts({ desk, base, operates }: { desk: DispatchDesk; base: string; operates: boolean }) {
  const language = await getLanguage();
  const { t, format } = language;
  const open = (id: string) => <ButtonLink href={`${base}/${id}`}>{t('common.open')}</ButtonLink>;
  function passOn({ id, start, end, stoppedAt, direction, contract, toPassOnMw }: DispatchDesk['orders'][number]) {
    const from = Math.max(start, Math.ceil(desk.now / MINUTE_MS + 1) * MINUTE_MS);
    const query = {
      product: contract.product,
      direction,
      mw: String(toPassOnMw),
      servesId: id,
      ...intervalValues(from, stoppedAt ?? end),
    };
    return operates && <ButtonLink href={hrefOf({ path: `${base}/new`, query })}>{t('dispatch.passOn')}</ButtonLink>;
  }
  return (
    <>
      {desk.orders
        .filter(({ late, turn }) => late && !turn)
        .map((order) => (
          <Notice key={order.id} tone="bad" action={open(order.id)}>
            {t(`dispatch.notice.${order.status === 'answered' ? 'unreceived' : 'unanswered'}`, {
              protocol: order.protocol,
              provider: order.contract.provider.name,
            })}
            {` (${powerText(order, language)})`}
          </Notice>
        ))}
      {desk.orders
        .filter(({ toPassOnMw }) => toPassOnMw > 0)
        .map((order) => (
          <Notice key={order.id} tone="warn" action={passOn(order)}>
            {t('dispatch.toPassOn', {
              mw: format.number(order.toPassOnMw),
              protocol: order.protocol,
              requester: order.contract.requester.name,
            })}
          </Notice>
        ))}
      {desk.orphans.map(({ id, protocol }) => (
        <Notice key={id} tone="warn" action={open(id)}>
          {t('dispatch.orphan', { protocol })}
        </Notice>
      ))}
    </>
  );
}

async function Desk({ base }: { base: string }) {
  // Read first, so that whatever happens while the page is drawn makes it differ.
  const pulse = await load(getOrderPulse, {});
  const [{ t, format }, desk] = await Promise.all([getLanguage(), load(getDispatchDesk, {})]);
  const [operates, acts] = await Promise.all([userMay('reserves.operate'), userMay('reserves.answer')]);
  const waiting = desk.orders.filter(({ turn }) => turn).toSorted((a, b) => (a.dueAt ?? 1e15) - (b.dueAt ?? 1e15));
  const turns = await Promise.all(waiting.slice(0, MOST_TURNS).map(({ id }) => load(getOrder, { id })));
  const start = quarterAfter(
    desk.now + (base.startsWith('/neighbour') ? desk.noticeMinutes * MINUTE_MS : 0) + SLACK_MS,
  );
  return (
    <>
      <OrderWatch pulse={pulse} offline={t('dispatch.offline')} />
      <div aria-live="assertive" className="space-y-3 empty:hidden">
        {turns.map((detail) => (
          <TurnCard key={detail.order.id} detail={detail} base={base} acts={acts} />
        ))}
        <Alerts desk={desk} base={base} operates={operates} />
      </div>
      {operates && (
        <Card title={t('dispatch.need.title')} lead={t('dispatch.need.lead', { minutes: String(desk.noticeMinutes) })}>
          <NeedForm values={intervalValues(start, start + HOUR_MS)} />
        </Card>
      )}
      <Figures
        items={[
          ...REGULATIONS.map((direction) => ({
            label: t(`dispatch.running.${direction}`),
            value: `${format.number(desk.runningMw[direction])} MW`,
          })),
          ...(base.startsWith('/portal') ? [] : desk.usedToday).map(({ requester, minutes }) => ({
            label: t('dispatch.usedToday', { requester }),
            value: t('dispatch.usedOf', { minutes: String(minutes), limit: String(desk.dailyLimit) }),
          })),
        ]}
      />
      <Card flush title={t('dispatch.current')}>
        <OrdersTable caption={t('dispatch.current')} orders={desk.orders} base={base} empty={t('dispatch.noCurrent')} />
      </Card>
    </>
  );
}

async function History({ base, address }: { base: string; address: Address }) {
  const [{ t, format }, orders] = await Promise.all([getLanguage(), load(listOrders, address.query)]);
  const { month } = orders;
  const to = (offset: number) => (
    <ButtonLink key={offset} href={hrefOf(address, { month: addMonths(month, offset), page: undefined })}>
      {format.month(addMonths(month, offset))}
    </ButtonLink>
  );
  const statuses = ORDER_STATUSES.map((value) => ({ value, label: t(`dispatch.status.${value}`) }));
  return (
    <Card flush title={format.month(month)} actions={[to(-1), month <= orders.thisMonth && to(1)]}>
      <ListFilters
        address={address}
        search={t('dispatch.search')}
        filters={[{ name: 'status', label: t('common.status'), options: statuses }]}
      />
      <OrdersTable
        caption={t('dispatch.view.history')}
        orders={orders.items}
        base={base}
        address={address}
        empty={t('dispatch.noHistory')}
      />
      <Pager address={address} page={orders} />
    </Card>
  );
}

export const deskPage = (base: string) =>
  async function DeskPage(props: RouteProps) {
    const [{ t }, address] = await Promise.all([getLanguage(), addressOf(base, props)]);
    const isProvider = base.startsWith('/portal');
    const views = (['now', 'history', 'lines', 'contracts'] as const).slice(
      0,
      isProvider ? 2 : base.startsWith('/operator') ? 3 : 4,
    );
    const view = views.find((each) => each === address.query.view) ?? 'now';
    const title = t(isProvider ? 'dispatch.nav.orders' : 'dispatch.nav.desk');
    return (
      <>
        <PageHeader title={title} lead={t(isProvider ? 'dispatch.ownLead' : 'dispatch.lead')} />
        <Tabs
          label={title}
          items={views.map((each) => ({
            href: hrefOf({ path: base, query: { view: each } }),
            label: t(`dispatch.view.${each}`),
            current: each === view,
          }))}
        />
        {view === 'now' && <Desk base={base} />}
        {view === 'history' && <History base={base} address={address} />}
        {view === 'lines' && <LinesView address={address} />}
        {view === 'contracts' && <ContractsView address={address} />}
      </>
    );
  };
