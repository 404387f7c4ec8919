import { ChangeDialog } from '@/app/_lib/register-parts';
import { Card } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { TextField } from '@/components/ui/fields';
import { Aside, Table } from '@/components/ui/table';
import type { BorderTerms } from '@/lib/engine/capacity/terms';
import type { Area } from '@/lib/market/borders/borders';
import type { listBorders } from '@/lib/market/borders/list-borders';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { changeBorderDatesAction, editOperatorAction, setBorderTermsAction } from './actions';
import { DateFields, OperatorFields, TermFields } from './border-fields';

export async function EditOperator({ operator }: { operator: Area }) {
  const { t } = await getLanguage();
  return (
    <ChangeDialog
      small
      permission="capacity.write"
      title={t('capacity.borders.editOperator')}
      action={editOperatorAction}
      hidden={{ id: operator.id }}
    >
      <OperatorFields of={operator} />
    </ChangeDialog>
  );
}

export async function BorderCard({ border }: { border: Awaited<ReturnType<typeof listBorders>>['borders'][number] }) {
  const { t, format } = await getLanguage();
  const { id, code, home, neighbour, validFrom, validTo, terms, trmMw, history, day } = border;
  const change = { small: true, permission: 'capacity.write', hidden: { id } } as const;
  const yesOrNo = (flag: boolean) => t(flag ? 'common.yes' : 'common.no');
  const horizonsOf = ({ horizons }: BorderTerms) =>
    horizons.map((horizon) => t(`capacity.horizon.${horizon}`)).join(', ');
  return (
    <Card
      title={`${home.code}–${code}: ${neighbour.name}`}
      actions={
        <>
          <EditOperator operator={neighbour} />
          <ChangeDialog {...change} title={t('capacity.borders.dates')} action={changeBorderDatesAction}>
            <DateFields of={border} />
          </ChangeDialog>
          <ChangeDialog {...change} title={t('capacity.borders.newTerms')} action={setBorderTermsAction}>
            <TextField type="date" name="validFrom" label={t('capacity.borders.termsFrom')} defaultValue={day} />
            <TermFields of={terms} />
          </ChangeDialog>
        </>
      }
    >
      <div className="grid items-start gap-x-10 gap-y-4 lg:grid-cols-2">
        <Facts
          items={[
            {
              label: t('capacity.borders.open'),
              value: `${format.day(validFrom)} – ${validTo ? format.day(validTo) : t('common.openEnded').toLowerCase()}`,
            },
            { label: t('capacity.borders.eic'), value: neighbour.eic },
            { label: t('capacity.borders.areaEic'), value: neighbour.areaEic },
            { label: t('capacity.borders.tieLines'), value: terms.tieLines },
            {
              label: t('capacity.borders.trm'),
              value: `${format.number(trmMw)} MW, ${t(terms.agreedTrmMw === null ? 'capacity.borders.trmFormula' : 'capacity.borders.trmAgreed')}`,
            },
          ]}
        />
        <Facts
          items={[
            { label: t('capacity.borders.horizons'), value: horizonsOf(terms) },
            { label: t('capacity.borders.allocator'), value: terms.office ?? home.name },
            { label: t('capacity.borders.yearlyPercent'), value: format.number(terms.yearlyPercent) },
            { label: t('capacity.borders.paysUnused'), value: yesOrNo(terms.paysUnused) },
            { label: t('capacity.borders.coupled'), value: yesOrNo(terms.coupled) },
          ]}
        />
      </div>
      {history.length > 1 && (
        <Table
          caption={t('capacity.borders.history')}
          rows={history.toReversed()}
          columns={[
            {
              heading: t('capacity.borders.termsFrom'),
              cell: (each) => (
                <>
                  {format.day(each.validFrom)}
                  <Aside>
                    {t('common.byAt', {
                      name: each.createdByName ?? t('common.system'),
                      time: format.instant(each.createdAt),
                    })}
                  </Aside>
                </>
              ),
            },
            { heading: t('capacity.borders.horizons'), cell: horizonsOf },
            { heading: t('capacity.borders.allocator'), cell: ({ office }) => office ?? home.name },
            { heading: t('capacity.borders.tieLines'), numeric: true, cell: ({ tieLines }) => tieLines },
            { heading: t('capacity.borders.agreedTrm'), numeric: true, cell: ({ agreedTrmMw }) => agreedTrmMw ?? '–' },
            {
              heading: t('capacity.borders.yearlyPercent'),
              numeric: true,
              cell: (each) => format.number(each.yearlyPercent),
            },
            { heading: t('capacity.borders.paysUnused'), cell: ({ paysUnused }) => yesOrNo(paysUnused) },
            { heading: t('capacity.borders.coupled'), cell: ({ coupled }) => yesOrNo(coupled) },
          ]}
        />
      )}
    </Card>
  );
}
