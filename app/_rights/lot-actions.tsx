import { cache } from 'react';
import { MwField, SpanFields } from '@/components/capacity/fields';
import { FormDialog } from '@/components/capacity/parts';
import { spanDefaults } from '@/components/capacity/wording';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { listReceivers } from '@/lib/market/rights/read-dealings';
import type { Portfolio } from '@/lib/market/rights/read-rights';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load } from '../_lib/caller';
import { offerTransferAction, returnRightsAction } from './actions';

const loadReceivers = cache(async () =>
  (await load(listReceivers, {})).map(({ code, name }) => ({ value: code, label: `${code}: ${name}` })),
);

export async function LotActions({ lot }: { lot: Portfolio['lots']['items'][number] }) {
  const { t, format } = await getLanguage();
  const { border, flow, reference, direction, tradable, returnMonths } = lot;
  const hidden = { border, flow, reference };
  return (
    <div className="inline-flex gap-1.5">
      {returnMonths.length > 0 && (
        <FormDialog
          small
          trigger={t('rights.return.open')}
          title={t('rights.return.dialog', { reference, direction })}
          submit={t('rights.return.send')}
          action={returnRightsAction}
          hidden={hidden}
        >
          <FieldRow>
            <SelectField
              name="month"
              label={t('common.month')}
              blank={false}
              options={returnMonths.map((value) => ({ value, label: format.month(value) }))}
            />
            <MwField name="mw" label={t('rights.mw')} />
          </FieldRow>
          <p className="text-muted">{t('rights.return.explain')}</p>
        </FormDialog>
      )}
      {tradable && (
        <FormDialog
          small
          trigger={t('rights.transfer.open')}
          title={t('rights.transfer.dialog', { reference, direction })}
          submit={t('rights.transfer.send')}
          action={offerTransferAction}
          hidden={hidden}
        >
          <FieldRow>
            <SelectField name="receiver" label={t('rights.transfer.receiver')} options={await loadReceivers()} />
            <MwField name="mw" label={t('rights.mw')} defaultValue={tradable.leastMw || undefined} />
          </FieldRow>
          <SpanFields {...spanDefaults(tradable)} />
          <TextField optional name="note" label={t('capacity.note')} autoComplete="off" />
          <p className="text-muted">{t('rights.transfer.explain')}</p>
        </FormDialog>
      )}
    </div>
  );
}
