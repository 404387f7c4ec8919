import { priceText } from '@/components/reserves/parts';
import { hrefOf } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { FieldRow, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { Empty, Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { intervalText } from '@/lib/formats/reserves/printed-order';
import { proposeSplit } from '@/lib/market/dispatch/propose-split';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load } from '../_lib/caller';
import { addressOf, type RouteProps } from '../_lib/page-props';
import { placeOrdersAction } from './actions';
import { NeedForm } from './need-form';
import { freeText } from './turn-card';

export const splitPage = (base: string) =>
  async function SplitPage(props: RouteProps) {
    const address = await addressOf(`${base}/new`, props);
    const { query } = address;
    const [language, split] = await Promise.all([
      getLanguage(),
      load(proposeSplit, query as Parameters<typeof proposeSplit>[1]),
    ]);
    const { t, format } = language;
    const { lines, crossBorder, missingMw } = split;
    const hidden = Object.fromEntries([
      ...['product', 'direction', 'day', 'from', 'until', 'servesId'].map((name) => [name, query[name] ?? '']),
      ...lines.flatMap(({ contractId, bidName }, index) => [
        [`lines.${index}.contractId`, contractId],
        [`lines.${index}.bidName`, bidName ?? ''],
      ]),
      ['byTelephone', query.byTelephone ?? ''],
    ]);
    const mw = (value: number) => `${format.number(value)} MW`;
    return (
      <>
        <PageHeader
          title={t('dispatch.split.title')}
          lead={intervalText(split, language)}
          trail={[{ href: base, label: t('dispatch.nav.desk') }]}
        />
        <Figures
          items={[
            {
              label: t('dispatch.split.need'),
              value: `${mw(split.mw)} ${t(`reserves.direction.${split.direction}`)}`,
              note: t(`reserves.productName.${split.product}`),
            },
            {
              label: t('dispatch.split.covered'),
              value: mw(split.mw - missingMw),
              note: t(`dispatch.method.${split.method}`),
            },
            ...(crossBorder
              ? [
                  {
                    label: t('dispatch.split.free', { name: crossBorder.neighbour }),
                    value: mw(crossBorder.freeMw),
                    note: freeText(crossBorder, language),
                  },
                ]
              : []),
          ]}
        />
        {split.reasons.map((reason) => (
          <Notice key={reason.code} tone="bad">
            {describeReason(reason, language)}
          </Notice>
        ))}
        {crossBorder?.reasons.map((reason, index) => (
          <Notice key={index} tone="warn">
            {describeReason(reason, language)}
          </Notice>
        ))}
        {missingMw > 0 && lines.length > 0 && (
          <Notice tone="warn">{t('dispatch.split.missing', { mw: format.number(missingMw) })}</Notice>
        )}
        <Card title={t('dispatch.nav.orders')} lead={t('dispatch.split.lead')}>
          {lines.length === 0 ? (
            <Empty>{t('dispatch.split.empty')}</Empty>
          ) : (
            <Form
              key={hrefOf(address)}
              action={placeOrdersAction}
              submit={t(query.byTelephone ? 'dispatch.split.record' : 'dispatch.split.send')}
              hidden={hidden}
            >
              <Table
                caption={t('dispatch.nav.orders')}
                rows={lines.map((line, index) => ({ ...line, index }))}
                columns={[
                  {
                    heading: t('reserves.provider'),
                    cell: ({ provider, model }) => (
                      <>
                        {provider}
                        <Aside>{t(`reserves.model.${model}`)}</Aside>
                      </>
                    ),
                  },
                  {
                    heading: t('dispatch.source'),
                    cell: ({ bidName, reference }) => (bidName ? t('dispatch.bid', { name: bidName }) : reference),
                  },
                  {
                    ...{ heading: t('reserves.energyPrice'), numeric: true },
                    cell: ({ priceEur, price, bidName }) => (
                      <>
                        {priceEur && format.number(priceEur, 2)}
                        {!bidName && price.kind === 'factor' && <Aside>{priceText(price, language)}</Aside>}
                      </>
                    ),
                  },
                  {
                    heading: t('dispatch.split.available'),
                    numeric: true,
                    cell: ({ availableMw }) => format.number(availableMw),
                  },
                  {
                    heading: t('dispatch.split.order'),
                    cell: (line) => (
                      <div className="w-32 [&_label]:sr-only">
                        <TextField
                          name={`lines.${line.index}.mw`}
                          label={`${line.provider}, ${line.bidName ?? line.reference}, MW`}
                          defaultValue={line.mw}
                          inputMode="numeric"
                          autoComplete="off"
                        />
                      </div>
                    ),
                  },
                ]}
              />
              <FieldRow>
                <TextField
                  name="allowedMinutes"
                  label={t('dispatch.allowedMinutes')}
                  defaultValue={split.fullMinutes}
                  inputMode="numeric"
                  autoComplete="off"
                />
                {query.byTelephone && (
                  <TextField
                    name="recording"
                    label={t('dispatch.recording')}
                    hint={t('dispatch.recordingHint')}
                    maxLength={100}
                    autoComplete="off"
                  />
                )}
                <TextField optional name="note" label={t('dispatch.note')} maxLength={500} autoComplete="off" />
              </FieldRow>
            </Form>
          )}
        </Card>
        <Card title={t('dispatch.split.change')}>
          <NeedForm key={hrefOf(address)} look="secondary" values={query} />
        </Card>
      </>
    );
  };
