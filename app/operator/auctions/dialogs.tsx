import { Dialog } from '@/components/ui/dialog';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { HORIZONS } from '@/lib/engine/capacity/terms';
import type { Day } from '@/lib/engine/time/days';
import { marketText } from '@/lib/engine/time/market-time';
import { directionText } from '@/lib/formats/auctions/wording';
import type { Auction } from '@/lib/market/auctions/auctions';
import type { Direction } from '@/lib/market/auctions/directions';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import {
  addAuctionSeriesAction,
  cancelAuctionAction,
  createAuctionAction,
  endAuctionSeriesAction,
  postponeAuctionAction,
} from './actions';

async function ProductFields({ directions }: { directions: Direction[] }) {
  const { t } = await getLanguage();
  return (
    <>
      <FieldRow>
        <SelectField
          name="direction"
          label={t('auctions.direction')}
          options={directions.map((each) => ({ value: each.key, label: directionText(each) }))}
        />
        <SelectField
          name="horizon"
          label={t('auctions.horizon')}
          options={HORIZONS.map((value) => ({ value, label: t(`capacity.horizon.${value}`) }))}
        />
      </FieldRow>
      <FieldRow>
        <TextField
          name="maxMw"
          optional
          inputMode="numeric"
          label={t('auctions.desk.maxMw')}
          hint={t('auctions.desk.maxMwHint')}
        />
        <TextField
          name="fromHour"
          optional
          inputMode="numeric"
          label={t('auctions.desk.fromHour')}
          hint={t('auctions.desk.fromHourHint')}
        />
      </FieldRow>
    </>
  );
}

async function ReasonField() {
  const { t } = await getLanguage();
  return (
    <TextField
      name="reason"
      label={t('auctions.desk.reason')}
      hint={t('auctions.desk.reasonHint')}
      autoComplete="off"
    />
  );
}

export async function CreateDialog({ directions }: { directions: Direction[] }) {
  const { t } = await getLanguage();
  return (
    <Dialog trigger={t('auctions.desk.create')} title={t('auctions.desk.create')}>
      <Form action={createAuctionAction} submit={t('auctions.desk.announce')}>
        <ProductFields directions={directions} />
        <FieldRow>
          <TextField name="firstDay" type="date" label={t('auctions.desk.firstDay')} />
          <TextField
            name="lastDay"
            type="date"
            optional
            label={t('auctions.desk.lastDay')}
            hint={t('auctions.desk.lastDayHint')}
          />
        </FieldRow>
        <FieldRow>
          <TextField
            name="opensAt"
            type="datetime-local"
            optional
            label={t('auctions.opens')}
            hint={t('auctions.desk.opensHint')}
          />
          <TextField name="closesAt" type="datetime-local" label={t('auctions.closes')} hint={t('common.marketTime')} />
        </FieldRow>
      </Form>
    </Dialog>
  );
}

export async function SeriesDialog({ directions, today }: { directions: Direction[]; today: Day }) {
  const { t } = await getLanguage();
  return (
    <Dialog look="primary" trigger={t('auctions.desk.addSeries')} title={t('auctions.desk.addSeries')}>
      <Form action={addAuctionSeriesAction} submit={t('auctions.desk.announce')}>
        <ProductFields directions={directions} />
        {(['opens', 'closes'] as const).map((gate) => (
          <FieldRow key={gate}>
            <TextField name={`${gate}DaysBefore`} inputMode="numeric" label={t(`auctions.desk.${gate}Days`)} />
            <TextField name={`${gate}Time`} type="time" label={t(`auctions.desk.${gate}Time`)} />
          </FieldRow>
        ))}
        <FieldRow>
          <TextField name="validFrom" type="date" label={t('auctions.desk.seriesFrom')} defaultValue={today} />
          <TextField name="validTo" type="date" optional label={t('common.validTo')} />
        </FieldRow>
        <p className="text-xs text-muted">{`${t('auctions.series.lead')} ${t('common.marketTime')}`}</p>
      </Form>
    </Dialog>
  );
}

export async function EndSeriesDialog({ id }: { id: string }) {
  const { t } = await getLanguage();
  return (
    <Dialog small look="quiet" trigger={t('auctions.desk.end')} title={t('auctions.desk.endTitle')}>
      <Form action={endAuctionSeriesAction} hidden={{ id }} look="danger" submit={t('auctions.desk.end')}>
        <p>{t('auctions.desk.endNote')}</p>
        <ReasonField />
      </Form>
    </Dialog>
  );
}

export async function ChangeDialogs({ auction: { id, status, opens, closes } }: { auction: Auction }) {
  const { t } = await getLanguage();
  const moment = (name: string, label: string, at: number) => (
    <TextField name={name} type="datetime-local" label={label} defaultValue={marketText(at).slice(0, 16)} />
  );
  if (status === 'cleared' || status === 'cancelled') return null;
  return (
    <>
      {status !== 'closed' && (
        <Dialog trigger={t('auctions.desk.postpone')} title={t('auctions.desk.postponeTitle')}>
          <Form action={postponeAuctionAction} hidden={{ id }} submit={t('auctions.desk.postpone')}>
            <p>{`${t('auctions.desk.postponeNote')} ${t('common.marketTime')}`}</p>
            <FieldRow>
              {status === 'planned' && moment('opensAt', t('auctions.opens'), opens)}
              {moment('closesAt', t('auctions.closes'), closes)}
            </FieldRow>
            <ReasonField />
          </Form>
        </Dialog>
      )}
      <Dialog look="danger" trigger={t('auctions.desk.cancel')} title={t('auctions.desk.cancel')}>
        <Form action={cancelAuctionAction} hidden={{ id }} look="danger" submit={t('auctions.desk.cancel')}>
          <p>{t('auctions.desk.cancelNote')}</p>
          <ReasonField />
        </Form>
      </Dialog>
    </>
  );
}
