import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { describeValue } from '@/components/rules/describe-value';
import { Card } from '@/components/ui/card';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Empty } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { FACTORS_OF, type Changeable } from '@/lib/engine/insight/what-if';
import { PARAMETERS } from '@/lib/engine/rules/catalogue';
import { listWhatIfs, type WhatIfList } from '@/lib/market/insight/read-what-ifs';
import { KEPT_WHAT_IFS } from '@/lib/market/insight/request-what-if';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { describeChanges, type WhatIfArea } from '../tables/what-if';
import { requestWhatIfAction } from './actions';

interface Props extends Pick<WhatIfList, 'published' | 'inForce'> {
  area: WhatIfArea;
  /** An earlier trial to start from. */
  base: WhatIfList['items'][number] | undefined;
}

async function WhatIfForm({ area, published, inForce, base }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const months = published.map((value) => ({ value, label: format.month(value) })).reverse();
  function fieldOf(name: Changeable) {
    const { type } = PARAMETERS[name];
    const today = inForce[name] && describeValue({ name, value: inForce[name] }, language);
    const hint = today && t('insight.whatIf.today', { value: today });
    const common = {
      name,
      hint,
      label: t(`parameters.${name}`),
      defaultValue: base?.changes[name],
      'aria-required': false,
    };
    if (type.kind !== 'choice') return <TextField key={name} {...common} inputMode="decimal" autoComplete="off" />;
    const options = type.choices.map((value) => ({ value, label: describeValue({ name, value }, language) }));
    return <SelectField key={name} {...common} options={options} blank={t('insight.whatIf.asPublished')} />;
  }
  const factors = (rules: keyof typeof FACTORS_OF) => (
    <details
      open={inForce.rules === rules || FACTORS_OF[rules].some((name) => base?.changes[name])}
      className="border-t border-line pt-3"
    >
      <summary className="cursor-pointer py-1 font-semibold">{t(`common.ruleSet.${rules}`)}</summary>
      <div className="mt-3 grid items-end gap-4 sm:grid-cols-2 xl:grid-cols-3">{FACTORS_OF[rules].map(fieldOf)}</div>
    </details>
  );
  const ends = { from: base?.from ?? published.slice(-12)[0], to: base?.to ?? published.at(-1) };
  return (
    <Form action={requestWhatIfAction} hidden={{ area }} submit={t('insight.whatIf.submit')}>
      <FieldRow>
        {(['from', 'to'] as const).map((end) => (
          <SelectField
            key={end}
            name={end}
            label={t(`insight.range.${end}`)}
            options={months}
            blank={false}
            defaultValue={ends[end]}
          />
        ))}
        {fieldOf('rules')}
        {fieldOf('period_minutes')}
      </FieldRow>
      {factors('market-incentive')}
      {factors('interim')}
    </Form>
  );
}

export const whatIfFormPage = (area: WhatIfArea) =>
  async function WhatIfFormPage(props: RouteProps) {
    const language = await getLanguage();
    const { t, format } = language;
    const { path, query } = await addressOf(`${area}/what-if`, props);
    const { items, ...list } = await load(listWhatIfs, {});
    const base = items.find(({ id }) => id === query.like);
    return (
      <>
        <PageHeader title={t('insight.questions.whatIf')} lead={t('insight.whatIf.lead')} />
        <Card title={t('insight.whatIf.form')} lead={t('insight.whatIf.formLead')}>
          {list.published.length === 0 ? (
            <Empty>{t('settlement.home.nonePublished')}</Empty>
          ) : (
            <WhatIfForm key={base?.id} area={area} base={base} {...list} />
          )}
        </Card>
        {items.length > 0 && (
          <Card
            flush
            title={t('insight.whatIf.earlier')}
            lead={t('insight.whatIf.kept', { limit: String(KEPT_WHAT_IFS) })}
          >
            <Table
              caption={t('insight.whatIf.earlier')}
              rows={items}
              columns={[
                {
                  heading: t('oversight.audit.when'),
                  cell: ({ id, createdAt }) => <Link href={`${path}/${id}`}>{format.instant(createdAt)}</Link>,
                },
                { heading: t('insight.range.from'), cell: ({ from }) => format.month(from) },
                { heading: t('insight.range.to'), cell: ({ to }) => format.month(to) },
                {
                  heading: t('insight.whatIf.tables.changes'),
                  cell: ({ changes }) =>
                    describeChanges(changes, language).map(({ label, value }) => (
                      <p key={label}>{`${label} → ${value}`}</p>
                    )),
                },
              ]}
            />
          </Card>
        )}
      </>
    );
  };
