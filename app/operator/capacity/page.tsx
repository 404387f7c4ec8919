import { Upload } from 'lucide-react';
import { enterNtcAction, planMaintenanceAction } from '@/app/_capacity/actions';
import { BorderCapacityView } from '@/app/_capacity/border-capacity';
import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { borderOptions, FlowField, MwField, SpanFields } from '@/components/capacity/fields';
import { FormDialog } from '@/components/capacity/parts';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Empty } from '@/components/ui/status';
import { NTC_BASES } from '@/lib/engine/capacity/terms';
import { addMonths, firstDayOf, lastDayOf, monthOf } from '@/lib/engine/time/days';
import { getBorderCapacity, type BorderCapacity } from '@/lib/market/capacity/read-ntc';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('site.nav.capacity');

async function NtcDialog({ capacity: { border, today, trmMw } }: { capacity: BorderCapacity }) {
  const { t, format } = await getLanguage();
  const month = addMonths(monthOf(today), 1);
  return (
    <FormDialog
      look="primary"
      trigger={t('capacity.ntc.enter')}
      title={`${t('capacity.ntc.enter')}: ${border.home.code}–${border.code}`}
      submit={t('common.save')}
      action={enterNtcAction}
      hidden={{ border: border.code }}
    >
      <FieldRow>
        <FlowField border={border} />
        <SelectField
          name="basis"
          label={t('capacity.ntc.basis')}
          blank={false}
          defaultValue="monthly"
          options={NTC_BASES.map((value) => ({ value, label: t(`capacity.horizon.${value}`) }))}
        />
      </FieldRow>
      <SpanFields firstDay={firstDayOf(month)} lastDay={lastDayOf(month)} />
      <p className="text-muted">{t('capacity.ntc.figureHint', { trm: format.number(trmMw) })}</p>
      <div className="grid grid-cols-3 gap-4">
        <MwField optional name="ttcMw" label={t('capacity.ntc.ttc')} />
        <MwField optional name="trmMw" label={t('capacity.ntc.trm')} />
        <MwField optional name="ntcMw" label={t('capacity.ntc.ntc')} />
      </div>
      <TextField optional name="note" label={t('capacity.note')} autoComplete="off" />
    </FormDialog>
  );
}

async function MaintenanceDialog({ capacity: { border } }: { capacity: BorderCapacity }) {
  const { t } = await getLanguage();
  return (
    <FormDialog
      small
      trigger={t('capacity.maintenance.add')}
      submit={t('common.save')}
      action={planMaintenanceAction}
      hidden={{ border: border.code }}
    >
      <FieldRow>
        <FlowField border={border} />
        <MwField name="reductionMw" label={t('capacity.maintenance.reduction')} />
      </FieldRow>
      <SpanFields />
      <TextField
        name="reason"
        label={t('capacity.maintenance.reason')}
        hint={t('capacity.maintenance.reasonHint')}
        autoComplete="off"
      />
    </FormDialog>
  );
}

export default async function CapacityPage(props: RouteProps) {
  const [{ t }, address] = await Promise.all([getLanguage(), addressOf('/operator/capacity', props)]);
  const [{ borders, shown }, writes] = await Promise.all([
    load(getBorderCapacity, address.query),
    userMay('capacity.write'),
  ]);
  return (
    <>
      <PageHeader
        title={t('site.nav.capacity')}
        lead={t('capacity.ntc.lead')}
        actions={
          shown && (
            <>
              <ButtonLink href={`/capacity?border=${shown.border.code}`}>{t('capacity.ntc.published')}</ButtonLink>
              {writes && (
                <ButtonLink href="/operator/capacity/import">
                  <Upload aria-hidden />
                  {t('capacity.table.importNtc')}
                </ButtonLink>
              )}
              {writes && <NtcDialog capacity={shown} />}
            </>
          )
        }
      />
      {shown ? (
        <>
          <Tabs
            label={t('capacity.border')}
            items={borderOptions(borders).map(({ value, label }) => ({
              href: `${address.path}?border=${value}`,
              label,
              current: value === shown.border.code,
            }))}
          />
          <BorderCapacityView
            capacity={shown}
            address={address}
            by={writes ? 'staff' : null}
            maintenanceAction={writes && <MaintenanceDialog capacity={shown} />}
          />
        </>
      ) : (
        <Card>
          <Empty action={<ButtonLink href="/operator/borders">{t('site.nav.borders')}</ButtonLink>}>
            {t('capacity.noBorders')}
          </Empty>
        </Card>
      )}
    </>
  );
}
