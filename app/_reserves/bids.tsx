import { GridField } from '@/components/grid/grid-field';
import type { GridColumn } from '@/components/grid/model';
import { PeriodGrid } from '@/components/grid/period-grid';
import { DayChooser } from '@/components/reserves/parts';
import { hrefOf, type Address } from '@/components/ui/address';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Form } from '@/components/ui/form';
import { Empty, Notice } from '@/components/ui/status';
import {
  MAX_ENERGY_BIDS,
  MAX_ENERGY_EUR_MWH,
  MAX_RESERVE_MW,
  pointAt,
  type EnergyBid,
} from '@/lib/engine/reserves/bids';
import { periodStarts } from '@/lib/engine/time/market-time';
import { LIMITS } from '@/lib/formats/limits';
import { bidMinutes } from '@/lib/formats/reserves/write-energy-bids';
import { getEnergyBids, listEnergyBids } from '@/lib/market/reserves/read-bids';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { TableImport } from '../_capacity/import-card';
import { load, userMay } from '../_lib/caller';
import { submitEnergyBidsAction } from './actions';

/** Two columns for each bid: its MW and its price. */
function gridOf(bids: readonly EnergyBid[], day: string, minutes: 15 | 60, opensAt: number, { t, format }: Language) {
  const starts = periodStarts(day, minutes);
  const values: Record<string, string[]> = {};
  const columns = bids.flatMap((bid): GridColumn[] => {
    const { name, product, direction } = bid;
    const points = starts.map((start) => pointAt(bid, start));
    values[`mw ${name}`] = points.map((point) => String(point?.mw ?? ''));
    values[`price ${name}`] = points.map((point) => point?.priceEur ?? '');
    const note = `${t(`reserves.product.${product}`)} ${t(`reserves.direction.${direction}`)}, MW`;
    return [
      { key: `mw ${name}`, heading: name, note, places: 0, max: MAX_RESERVE_MW },
      { key: `price ${name}`, heading: name, note: 'EUR/MWh', places: 2, max: MAX_ENERGY_EUR_MWH, signed: true },
    ];
  });
  const rows = starts.map((start) => ({ label: format.period(start, minutes), locked: start < opensAt }));
  return { caption: t('reserves.bids.title'), rows, columns, values };
}

const downloads = (day: string, party = '') =>
  (['xlsx', 'csv', 'xml'] as const).map((format) => (
    <DownloadLink key={format} small href={`/files/reserve-bids/${day}?${new URLSearchParams({ format, party })}`}>
      {format === 'xml' ? 'ReserveBid' : format.toUpperCase()}
    </DownloadLink>
  ));

export async function OwnBidsView({ address }: { address: Address }) {
  const [language, view] = await Promise.all([getLanguage(), load(getEnergyBids, address.query)]);
  const { t, format } = language;
  const { day, sheet, opensAt, limits } = view;
  const bids = sheet?.bids ?? [];
  const minutes = address.query.minutes === '15' ? 15 : bidMinutes(bids);
  const open =
    view.takesBids &&
    limits.length > 0 &&
    periodStarts(day, 15).at(-1)! >= opensAt &&
    (await userMay('reserves.provide'));
  const slots = [...bids];
  for (const { product, direction } of open ? limits.slice(0, MAX_ENERGY_BIDS - bids.length) : []) {
    const nameOf = (number: number) => `${product === 'rr' ? 'R' : ''}${direction === 'up' ? '↑' : '↓'}${number}`;
    let number = 1;
    while (slots.some(({ name }) => name === nameOf(number))) number++;
    slots.push({ name: nameOf(number), product, direction, points: [] });
  }
  const { values, ...grid } = gridOf(slots, day, minutes, opensAt, language);
  const hidden = {
    day,
    minutes: String(minutes),
    basedOn: String(sheet?.version ?? 0),
    slots: JSON.stringify(slots.map((slot) => ({ ...slot, points: undefined }))),
  };
  const room = limits.map(
    ({ product, direction, mw }) =>
      `${t(`reserves.product.${product}`)} ${t(`reserves.direction.${direction}`)} ${format.number(mw)} MW`,
  );
  return (
    <>
      <Card
        title={t('reserves.bids.ofDay', { day: format.day(day) })}
        lead={
          sheet
            ? t('reserves.bids.version', { version: String(sheet.version), time: format.instant(sheet.createdAt) })
            : t('reserves.bids.none')
        }
        actions={<DayChooser address={address} day={day} />}
      >
        {!view.takesBids && <Notice>{t('reserves.refusal.interim')}</Notice>}
        {view.takesBids && limits.length === 0 && <Notice>{t('reserves.bids.needsContract')}</Notice>}
        {open ? (
          <Form action={submitEnergyBidsAction} submit={t('reserves.bids.send')} hidden={hidden}>
            <p className="text-muted">
              {t('reserves.bids.lead', { minutes: String(view.leadMinutes), room: room.join(', ') })}
            </p>
            <GridField
              key={`${day} ${minutes} ${sheet?.version}`}
              name="cells"
              defaultValues={values}
              {...grid}
              tools={
                minutes === 60 && (
                  <ButtonLink small href={hrefOf(address, { minutes: '15' })}>
                    {t('reserves.bids.quarters')}
                  </ButtonLink>
                )
              }
            />
          </Form>
        ) : (
          bids.length > 0 && <PeriodGrid values={values} {...grid} />
        )}
      </Card>
      {open && (
        <Card title={t('reserves.bids.file')} lead={t('reserves.bids.fileLead')} actions={downloads(day)}>
          <TableImport key={day} url={`/files/reserve-bids/${day}`} maxRows={LIMITS.maxRecords} />
        </Card>
      )}
    </>
  );
}

export async function AllBidsView({ address }: { address: Address }) {
  const [language, { day, sheets }] = await Promise.all([getLanguage(), load(listEnergyBids, address.query)]);
  const { t, format } = language;
  const filled = sheets.filter(({ bids }) => bids.length > 0);
  return (
    <Card
      title={t('reserves.bids.ofDay', { day: format.day(day) })}
      actions={<DayChooser address={address} day={day} />}
    >
      {filled.length === 0 && <Empty>{t('reserves.bids.nobody')}</Empty>}
      {filled.map(({ id, party, bids, version, createdAt }) => (
        <section key={id} className="space-y-2">
          <h3 className="font-semibold">{party.name}</h3>
          <p className="text-muted">
            {t('reserves.bids.version', { version: String(version), time: format.instant(createdAt) })}
          </p>
          <PeriodGrid
            {...gridOf(bids, day, bidMinutes(bids), 0, language)}
            caption={party.name}
            tools={downloads(day, party.code)}
          />
        </section>
      ))}
    </Card>
  );
}
