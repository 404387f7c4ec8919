import { bandColumns, DecisionBadge } from '@/components/reserves/parts';
import type { Address } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { CheckField, TextAreaField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Pager } from '@/components/ui/list-controls';
import { Badge } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { listReserveOffers, listReserveUnits } from '@/lib/market/reserves/read-reserves';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load, userMay } from '../_lib/caller';
import { decideOfferAction, makeOfferAction, withdrawOfferAction } from './actions';
import { TermFields } from './term-fields';

type Offers = Awaited<ReturnType<typeof listReserveOffers>>;
type Offer = Offers['items'][number];

async function NewOffer({ limits }: Pick<Offers, 'limits'>) {
  const [{ t, format }, units] = await Promise.all([getLanguage(), load(listReserveUnits, {})]);
  const options = units
    .filter(({ status }) => status === 'approved')
    .map(({ id, name }) => ({ value: id, label: name }));
  const hint = t('reserves.offers.earliest', { day: format.day(limits.earliest) });
  return (
    <Dialog look="primary" trigger={t('reserves.offers.add')} title={t('reserves.offers.add')}>
      <Form action={makeOfferAction} submit={t('reserves.send')}>
        <TermFields units={options} earliest={{ day: limits.earliest, hint }} />
        <TextAreaField optional name="note" rows={2} label={t('dispatch.note')} maxLength={2000} />
        <p className="text-muted">{t('reserves.offers.binding', { day: format.day(limits.answerBy) })}</p>
      </Form>
    </Dialog>
  );
}

async function Decide({ offer, today }: { offer: Offer; today: string }) {
  const { t, format } = await getLanguage();
  const { id, party, product, answerBy } = offer;
  const title = `${party.name}: ${t(`reserves.product.${product}`)}, ${format.days(offer.validFrom, offer.validTo)}`;
  const delay = today > answerBy && (
    <TextField
      name="delayReason"
      label={t('reserves.offers.delay')}
      hint={t('reserves.offers.overdue', { day: format.day(answerBy) })}
      maxLength={500}
    />
  );
  return (
    <div className="flex flex-col items-end gap-1">
      <Dialog small trigger={t('reserves.approve')} title={title}>
        <Form action={decideOfferAction} submit={t('reserves.approve')} hidden={{ id, decision: 'approved' }}>
          <p>{t('reserves.offers.becomes')}</p>
          <TextField name="reference" label={t('reserves.contracts.reference')} maxLength={60} autoComplete="off" />
          {product === 'afrr' && (
            <CheckField name="apart" label={t('reserves.contracts.apart')} hint={t('reserves.contracts.apartHint')} />
          )}
          {delay}
        </Form>
      </Dialog>
      <Dialog small look="danger" trigger={t('reserves.refuse')} title={title}>
        <Form
          look="danger"
          action={decideOfferAction}
          submit={t('reserves.refuse')}
          hidden={{ id, decision: 'refused' }}
        >
          <TextAreaField
            name="reasons"
            label={t('reserves.reasons')}
            hint={t('reserves.offers.allReasons')}
            maxLength={2000}
          />
          {delay}
        </Form>
      </Dialog>
    </div>
  );
}

export async function OffersView({ staff, address }: { staff: boolean; address: Address }) {
  const [language, offers] = await Promise.all([getLanguage(), load(listReserveOffers, address.query)]);
  const [provides, manages] = await Promise.all([userMay('reserves.provide'), userMay('reserves.manage')]);
  const { t, format } = language;
  const { today, limits } = offers;
  const standing = ({ status, answerBy, reasons, delayReason, reference, decidedAt }: Offer) => (
    <>
      {status === 'pending' && today > answerBy ? (
        <Badge tone="bad">{t('reserves.offers.late')}</Badge>
      ) : (
        <DecisionBadge status={status} />
      )}
      <Aside>
        {decidedAt ? format.instant(decidedAt) : t('reserves.offers.answerBy', { day: format.day(answerBy) })}
      </Aside>
      <Aside>{reference}</Aside>
      <Aside>{reasons}</Aside>
      {delayReason && <Aside>{`${t('reserves.offers.delay')}: ${delayReason}`}</Aside>}
    </>
  );
  const actions = (offer: Offer) =>
    offer.status === 'pending' &&
    (manages ? (
      <Decide offer={offer} today={today} />
    ) : (
      <Dialog small look="quiet" trigger={t('reserves.withdraw')} title={format.days(offer.validFrom, offer.validTo)}>
        <Form look="danger" action={withdrawOfferAction} submit={t('reserves.withdraw')} hidden={{ id: offer.id }}>
          <p>{t('reserves.offers.withdrawNote')}</p>
        </Form>
      </Dialog>
    ));
  return (
    <Card
      flush
      title={t('reserves.offers.title')}
      lead={t('reserves.offers.lead', { days: String(limits.noticeDays), working: String(limits.workingDays) })}
      actions={provides && <NewOffer limits={limits} />}
    >
      <Table
        caption={t('reserves.offers.title')}
        rows={offers.items}
        empty={t('reserves.offers.empty')}
        columns={[
          {
            heading: t(staff ? 'reserves.provider' : 'reserves.units.title'),
            cell: ({ party, units, note }) => (
              <>
                {staff ? party.name : units.join('; ')}
                {staff && <Aside>{units.join('; ')}</Aside>}
                <Aside>{note}</Aside>
              </>
            ),
          },
          { heading: t('reserves.productLabel'), cell: ({ product }) => t(`reserves.product.${product}`) },
          { heading: t('common.period'), cell: ({ validFrom, validTo }) => format.days(validFrom, validTo) },
          ...bandColumns(language),
          { heading: t('common.status'), cell: standing },
          (manages || provides) && { heading: t('reserves.actions'), actions: true, cell: actions },
        ]}
      />
      <Pager address={address} page={offers} />
    </Card>
  );
}
