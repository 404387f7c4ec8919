import QueryForm from 'next/form';
import { hrefOf } from '@/components/ui/address';
import { Button } from '@/components/ui/button';
import { Tabs, type Filter } from '@/components/ui/list-controls';
import { Notice } from '@/components/ui/status';
import { rangeOfMonth, rangeQuery, type Range } from '@/lib/engine/publication/range';
import { addMonths, firstDayOf, lastDayOf, monthOf } from '@/lib/engine/time/days';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { NO_RANGE, type Shown } from './load-series';

interface Props {
  shown: Shown;
  /** Choices beside the dates. Each starts on `value`. */
  choices?: (Filter & { value: string })[];
  /** Without the links to months, for a series that spans years. */
  datesOnly?: boolean;
}

export async function RangeForm({ shown: { range, today, address, reasons }, choices = [], datesOnly }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const [month, thisMonth] = [monthOf(range.last), monthOf(today)];
  const usual: [string, Range][] = [
    ...[addMonths(month, -1), month, addMonths(month, 1)].map((each): [string, Range] => [
      format.month(each),
      rangeOfMonth(each),
    ]),
    [t('publication.series.lastYear'), { first: firstDayOf(addMonths(thisMonth, -11)), last: lastDayOf(thisMonth) }],
  ];
  const { direction, horizon, as_of } = address.query;
  const kept = Object.entries({ direction, horizon, as_of }).filter(
    ([name, value]) => value && !choices.some((each) => each.name === name),
  );
  return (
    <>
      {reasons.length > 0 && (
        <Notice tone="bad" title={t('publication.series.badAddress')}>
          {reasons.map((reason, index) => (
            <p key={index}>{`${reason.field}: ${describeReason(reason, language)}`}</p>
          ))}
        </Notice>
      )}
      <div className="flex flex-wrap items-end justify-between gap-3">
        <QueryForm
          key={hrefOf(address)}
          action={address.path}
          prefetch={false}
          scroll={false}
          className="flex flex-wrap items-end gap-2"
        >
          {kept.map(([name, value]) => (
            <input key={name} type="hidden" name={name} value={value} />
          ))}
          {choices.map(({ name, label, options, value }) => (
            <label key={name} className="text-xs text-muted">
              {label}
              <select name={name} defaultValue={value} className="control mt-1 text-ink">
                {options.map((option) => (
                  <option key={option.value} value={option.value}>
                    {option.label}
                  </option>
                ))}
              </select>
            </label>
          ))}
          {(['from', 'to'] as const).map((name) => (
            <label key={name} className="w-33 text-xs text-muted">
              {t(name === 'from' ? 'common.validFrom' : 'common.validTo')}
              <input
                type="date"
                name={name}
                required
                min="2000-01-01"
                max="2099-12-31"
                defaultValue={name === 'from' ? range.first : range.last}
                className="control mt-1 px-1.5 text-ink"
              />
            </label>
          ))}
          <Button type="submit">{t('publication.series.show')}</Button>
        </QueryForm>
        {!datesOnly && (
          <Tabs
            label={t('publication.series.ranges')}
            items={usual.map(([label, each]) => ({
              label,
              href: hrefOf(address, { ...NO_RANGE, version: undefined, ...rangeQuery(each) }),
              current: each.first === range.first && each.last === range.last,
            }))}
          />
        )}
      </div>
    </>
  );
}
