import { FormDialog } from '@/components/capacity/parts';
import { TimeChart } from '@/components/charts/time-chart';
import { hrefOf, type Address } from '@/components/ui/address';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { FieldRow, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { Pager } from '@/components/ui/list-controls';
import { Badge, Empty } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { daysOf } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { basisText, quarterName } from '@/lib/formats/control/wording';
import type { ControlQuality } from '@/lib/market/control/read-quality';
import { pageNumberOf, slicePage } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { announceAction, setTargetsAction } from './actions';

export interface QualityProps {
  quality: ControlQuality;
  address: Address;
  monitor: boolean;
}

const TONES = { within: 'good', atRisk: 'warn', missed: 'bad', unknown: 'neutral' } as const;

export async function YearCard({ quality: { scope, month }, monitor }: QualityProps) {
  const language = await getLanguage();
  const { t, format } = language;
  const { targets, allowances } = scope;
  const year = month.slice(0, 4);
  const title = t('control.year.title', { year });
  const rows = (targets ? [targets.level1Mw, targets.level2Mw] : []).map((mw, at) => ({
    mw,
    level: at + 1,
    ...allowances?.[at],
  }));
  const count = (value?: number) => (value === undefined ? '–' : format.number(value));
  const dialog = (
    <FormDialog
      small
      trigger={t('control.targets.enter')}
      action={setTargetsAction}
      hidden={{ year, area: scope.area ?? '' }}
    >
      <p>{t('control.targets.hint', { year })}</p>
      <FieldRow>
        {([1, 2] as const).map((level) => (
          <TextField
            optional
            key={level}
            name={`level${level}Mw`}
            inputMode="decimal"
            label={`${t('control.level', { level })}, MW`}
            defaultValue={targets?.basis === 'entered' ? targets[`level${level}Mw`] : ''}
          />
        ))}
      </FieldRow>
      <TextField name="source" label={t('control.targets.source')} />
    </FormDialog>
  );
  return (
    <Card flush title={title} lead={targets ? basisText(scope, language) : undefined} actions={monitor && dialog}>
      <Table
        caption={title}
        rows={rows}
        empty={basisText(scope, language)}
        columns={[
          { heading: t('control.year.band'), cell: ({ level }) => t('control.level', { level }) },
          {
            heading: t('common.status'),
            cell: ({ standing }) => (
              <Badge tone={TONES[standing ?? 'unknown']}>{t(`control.year.${standing ?? 'unknown'}`)}</Badge>
            ),
          },
          { heading: t('control.year.mw'), numeric: true, cell: ({ mw }) => `±${format.number(mw, 3)}` },
          { heading: t('control.year.above'), numeric: true, cell: ({ above }) => count(above) },
          {
            heading: t('control.year.allowed'),
            numeric: true,
            cell: ({ allowed, percent }) => (percent ? `${count(allowed)} (${format.number(percent)}%)` : '–'),
          },
          { heading: t('control.year.projected'), numeric: true, cell: ({ projected }) => count(projected) },
        ]}
      />
    </Card>
  );
}

export async function ChartCard({ quality: { scope, month, day, means }, address }: QualityProps) {
  const { t, format } = await getLanguage();
  const title = day
    ? t('control.chart.day', { day: format.day(day) })
    : t('control.chart.month', { month: format.month(month) });
  const levels = scope.targets ? [scope.targets.level1Mw, scope.targets.level2Mw] : [];
  const bands = levels.flatMap((mw, at) =>
    ['', '-'].map((sign) => ({
      value: sign + mw,
      name: `${sign ? '−' : '+'} ${t('control.level', { level: at + 1 })}`,
      colour: at === 0 ? ('short' as const) : ('bad' as const),
    })),
  );
  const file = hrefOf({ path: '/files/frce', query: { area: scope.area ?? undefined, month } });
  return (
    <Card
      title={title}
      actions={
        <DownloadLink small href={file}>
          {t('control.chart.download')}
        </DownloadLink>
      }
    >
      {means.some(({ mw }) => mw !== null) ? (
        <TimeChart
          title={title}
          unit="MW"
          places={3}
          span={{ start: means[0]!.start, end: means.at(-1)!.end }}
          lines={[{ name: 'FRCE', colour: 'accent' }, ...bands]}
          steps={means.map(({ start, end, mw }) => ({ start, end, values: [mw, ...bands.map(({ value }) => value)] }))}
        />
      ) : (
        <Empty>{t('control.chart.empty')}</Empty>
      )}
      <nav aria-label={t('common.day')} className="mt-3 flex flex-wrap gap-y-1">
        {[undefined, ...daysOf(month)].map((each) => (
          <ButtonLink
            small
            key={each ?? month}
            look={each === day ? 'secondary' : 'quiet'}
            href={hrefOf(address, { day: each })}
          >
            {each ? Number(each.slice(8)) : t('common.month')}
          </ButtonLink>
        ))}
      </nav>
    </Card>
  );
}

export async function ViolationsCard({
  quality: { violations, quarter, month, scopes },
  address,
  monitor,
}: QualityProps) {
  const language = await getLanguage();
  const { t, format } = language;
  const page = slicePage(violations.toReversed(), pageNumberOf(address.query));
  const untold = monitor && violations.some(({ toldAt }) => !toldAt);
  return (
    <Card
      flush
      title={t('control.violations.title')}
      lead={[`${quarterName(quarter, language)}.`, !scopes[0]!.targets && t('control.violations.untested')]
        .filter(Boolean)
        .join(' ')}
      actions={
        untold && <Form small action={announceAction} hidden={{ month }} submit={t('control.violations.tell')} />
      }
    >
      <Table
        caption={t('control.violations.title')}
        rows={page.items}
        empty={t('control.violations.none')}
        columns={[
          {
            heading: t('control.start'),
            cell: ({ start }) => <Link href={hrefOf(address, { day: dayAt(start) })}>{format.instant(start)}</Link>,
          },
          {
            heading: t('control.violations.kind'),
            cell: ({ kind, toldAt }) => (
              <>
                {t(`control.violations.${kind}`)}
                <Aside>
                  {toldAt
                    ? t('control.violations.told', { time: format.instant(toldAt) })
                    : t('control.violations.untold')}
                </Aside>
              </>
            ),
          },
          { heading: t('control.minutes'), numeric: true, cell: ({ minutes }) => format.number(minutes) },
          { heading: t('control.violations.peak'), numeric: true, cell: ({ peakMw }) => format.number(peakMw, 3) },
        ]}
      />
      <Pager address={address} page={page} />
    </Card>
  );
}
