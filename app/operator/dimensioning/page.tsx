import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { setRequirementAction } from '@/app/_reserves/actions';
import { hrefOf } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Empty } from '@/components/ui/status';
import { Table, type Column } from '@/components/ui/table';
import { res } from '@/lib/engine/rules/articles';
import { describeArticle } from '@/lib/formats/terms';
import { getDimensioning } from '@/lib/market/reserves/dimensioning';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('reserves.nav.needs');

type Dimensioning = Awaited<ReturnType<typeof getDimensioning>>;
type Area = Dimensioning['areas'][number];

const PAIRS = [
  ['fcrMw', 'kFactorMwHz'],
  ['peakLoadMw', 'afrrMw'],
  ['mfrrUpMw', 'mfrrDownMw'],
] as const;

async function NeedsDialog({ view, area }: { view: Dimensioning; area?: Area }) {
  const { t } = await getLanguage();
  const title = t('reserves.needs.set', { year: String(view.year) });
  return (
    <Dialog
      look={area ? 'secondary' : 'primary'}
      small={!!area}
      trigger={area ? t('common.edit') : title}
      title={title}
    >
      <Form action={setRequirementAction} submit={t('common.save')} hidden={{ year: String(view.year) }}>
        <SelectField
          name="operator"
          label={t('reserves.needs.area')}
          blank={false}
          defaultValue={area?.code}
          options={view.operators.map(({ code, name }) => ({ value: code, label: name }))}
        />
        {PAIRS.map((pair) => (
          <FieldRow key={pair[0]}>
            {pair.map((name) => (
              <TextField
                {...{ name, label: t(`reserves.needs.${name}`), optional: name === 'afrrMw' }}
                key={name}
                hint={name === 'afrrMw' ? t('reserves.needs.afrrHint') : undefined}
                defaultValue={area?.requirement?.[name]}
                inputMode="numeric"
                autoComplete="off"
              />
            ))}
          </FieldRow>
        ))}
        <TextField optional name="note" label={t('reserves.needs.source')} maxLength={500} autoComplete="off" />
      </Form>
    </Dialog>
  );
}

async function AreaCard({ view, area, manages }: { view: Dimensioning; area: Area; manages: boolean }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { requirement: set } = area;
  const isPast = (index: number) => view.months[index]! < view.today.slice(0, 7) && view.year === view.thisYear;
  const months = view.months.map((_, index): Column<Area['rows'][number]> => ({
    ...{ heading: format.monthOfYear(index + 1).slice(0, 3), numeric: true },
    cell: ({ needMw, contractedMw }) => (
      <span
        className={
          isPast(index) ? 'text-muted' : contractedMw[index]! < (needMw ?? 0) ? 'font-semibold text-bad' : undefined
        }
      >
        {format.number(contractedMw[index]!)}
      </span>
    ),
  }));
  function cover({ needMw, contractedMw }: Area['rows'][number]) {
    const short = (needMw ?? 0) - Math.min(...contractedMw.filter((_, index) => !isPast(index)));
    return short > 0 ? (
      <Badge tone="bad">{t('reserves.needs.short', { mw: format.number(short) })}</Badge>
    ) : (
      <Badge tone="good">{t('reserves.needs.covered')}</Badge>
    );
  }
  return (
    <Card
      flush
      title={area.name}
      lead={t('reserves.needs.tableLead')}
      actions={manages && set && <NeedsDialog view={view} area={area} />}
    >
      {!set && <Empty>{t('reserves.needs.empty', { year: String(view.year) })}</Empty>}
      <Table
        caption={area.name}
        rows={area.rows}
        columns={[
          {
            heading: t('reserves.productLabel'),
            cell: ({ product, direction }) => (
              <span className="whitespace-nowrap">{`${t(`reserves.product.${product}`)} ${t(`reserves.direction.${direction}`)}`}</span>
            ),
          },
          {
            heading: t('reserves.needs.need'),
            numeric: true,
            cell: ({ needMw }) => <b>{needMw === null ? '–' : format.number(needMw)}</b>,
          },
          ...months,
          !!set && { heading: t('common.status'), cell: cover },
        ]}
      />
      {set && (
        <div className="space-y-1 border-t border-line px-4 py-3 text-xs text-muted">
          <p>
            {t('reserves.needs.formula', {
              ...{
                a: format.number(view.formula.a),
                b: format.number(view.formula.b),
                load: format.number(set.peakLoadMw),
              },
              ...{
                mw: format.number(set.formulaMw),
                k: format.number(set.kFactorMwHz),
                article: describeArticle(res('A1'), language),
              },
            })}
          </p>
          <p>{[set.note, set.createdByName, format.instant(set.createdAt)].filter(Boolean).join(' · ')}</p>
        </div>
      )}
    </Card>
  );
}

export default async function DimensioningPage(props: RouteProps) {
  const address = await addressOf('/operator/dimensioning', props);
  const [{ t }, view, manages] = await Promise.all([
    getLanguage(),
    load(getDimensioning, address.query),
    userMay('reserves.manage'),
  ]);
  const years = [-2, -1, 0, 1].map((offset) => String(view.year + offset));
  return (
    <>
      <PageHeader
        title={t('reserves.nav.needs')}
        lead={t('reserves.needs.lead')}
        actions={manages && view.operators.length > 0 && <NeedsDialog view={view} />}
      />
      <Tabs
        label={t('reserves.needs.year')}
        items={years.map((year) => ({
          href: hrefOf(address, { year }),
          label: year,
          current: year === String(view.year),
        }))}
      />
      {view.areas.length === 0 && <Empty>{t('capacity.refusal.noHome')}</Empty>}
      {view.areas.map((area) => (
        <AreaCard key={area.code} view={view} area={area} manages={manages} />
      ))}
    </>
  );
}
