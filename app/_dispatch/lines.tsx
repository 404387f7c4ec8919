import { SeriesChart } from '@/components/charts/series-chart';
import { DayChooser } from '@/components/reserves/parts';
import type { Address } from '@/components/ui/address';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Aside, Table } from '@/components/ui/table';
import { timeAt } from '@/lib/engine/time/market-time';
import { listVirtualLines } from '@/lib/market/dispatch/virtual-lines';
import { getReserveDesk } from '@/lib/market/reserves/read-reserves';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load, userMay } from '../_lib/caller';
import { addVirtualLineAction } from '../_reserves/actions';

const QUARTERS_A_TICK = 12;

async function NewLine() {
  const [{ t }, { operators }] = await Promise.all([getLanguage(), load(getReserveDesk, {})]);
  const neighbours = operators.filter(({ home }) => !home).map(({ code, name }) => ({ value: code, label: name }));
  return (
    <Dialog look="primary" trigger={t('reserves.lines.add')} title={t('reserves.lines.add')}>
      <Form action={addVirtualLineAction} submit={t('common.save')}>
        <FieldRow>
          <TextField name="name" label={t('reserves.name')} maxLength={100} autoComplete="off" />
          <TextField name="eic" label="EIC" maxLength={16} autoComplete="off" />
        </FieldRow>
        <FieldRow>
          <SelectField name="neighbour" label={t('common.role.neighbour')} options={neighbours} />
          <SelectField
            name="product"
            label={t('reserves.productLabel')}
            options={(['afrr', 'mfrr', 'rr'] as const).map((value) => ({
              value,
              label: t(`reserves.product.${value}`),
            }))}
          />
        </FieldRow>
      </Form>
    </Dialog>
  );
}

export async function LinesView({ address }: { address: Address }) {
  const [{ t, format }, { day, lines }] = await Promise.all([getLanguage(), load(listVirtualLines, address.query)]);
  const used = lines.filter(({ quarters }) => quarters.some(({ mwh }) => mwh !== null && mwh !== '0'));
  return (
    <>
      <Card
        flush
        title={`${t('reserves.lines.title')}, ${format.day(day)}`}
        lead={t('reserves.lines.lead')}
        actions={
          <>
            <DayChooser address={address} day={day} />
            {(await userMay('reserves.manage')) && <NewLine />}
          </>
        }
      >
        <Table
          caption={t('reserves.lines.title')}
          rows={lines}
          empty={t('reserves.lines.empty')}
          columns={[
            {
              heading: t('dispatch.line'),
              cell: ({ name, missing }) => (
                <>
                  {name}
                  {missing > 0 && <Aside>{t('reserves.lines.missing', { count: missing })}</Aside>}
                </>
              ),
            },
            { heading: 'EIC', cell: ({ eic }) => eic },
            { heading: t('common.role.neighbour'), cell: ({ neighbour }) => neighbour.name },
            { heading: t('reserves.productLabel'), cell: ({ product }) => t(`reserves.product.${product}`) },
            {
              heading: t('reserves.lines.export'),
              numeric: true,
              cell: ({ exportMwh }) => format.number(exportMwh, 3),
            },
            {
              heading: t('reserves.lines.import'),
              numeric: true,
              cell: ({ importMwh }) => format.number(importMwh, 3),
            },
            {
              ...{ heading: t('common.download'), actions: true },
              cell: ({ id, missing, quarters }) =>
                missing < quarters.length && (
                  <DownloadLink small href={`/files/virtual-lines/${id}?day=${day}`}>
                    XML
                  </DownloadLink>
                ),
            },
          ]}
        />
      </Card>
      {used.map(({ id, name, quarters }) => (
        <Card key={id} title={name} lead={t('reserves.lines.sign')}>
          <SeriesChart
            {...{ title: name, unit: 'MWh', shape: 'bars', places: 3, series: [{ name: 'MWh', colour: 'accent' }] }}
            points={quarters.map(({ start, mwh }, index) => ({
              label: format.period(start, 15),
              tick: index % QUARTERS_A_TICK === 0 ? timeAt(start) : undefined,
              values: [mwh],
            }))}
          />
          <details>
            <summary className="min-h-6 cursor-pointer text-accent">{t('reserves.lines.values')}</summary>
            <Table
              caption={name}
              rows={quarters.filter(({ mwh }) => mwh !== '0')}
              columns={[
                { heading: t('common.period'), cell: ({ start }) => format.period(start, 15) },
                { heading: 'MWh', numeric: true, cell: ({ mwh }) => (mwh === null ? '–' : format.number(mwh, 6)) },
              ]}
            />
          </details>
        </Card>
      ))}
    </>
  );
}
