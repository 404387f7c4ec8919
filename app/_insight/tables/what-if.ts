import { describeValue } from '@/components/rules/describe-value';
import { CHANGEABLE, type Changes } from '@/lib/engine/insight/what-if';
import { reportTable, type ColumnOf } from '@/lib/formats/report/report';
import type { Compared, WhatIfView } from '@/lib/market/insight/read-what-ifs';
import { describeReason, type Reason } from '@/lib/market/use-case/refusal';
import type { Language } from '@/lib/platform/i18n/translator';
import { link, partyColumn, signsOf } from './parts';

export type WhatIfArea = '/operator' | '/regulator';

export const describeChanges = (changes: Changes, language: Language) =>
  CHANGEABLE.flatMap((name) => {
    const value = changes[name];
    return value
      ? { name, label: language.t(`parameters.${name}`), value: describeValue({ name, value }, language) }
      : [];
  });

/** What keeps the figures from being the whole answer. */
export function reservationsOf({ stage, failure, months }: WhatIfView, language: Language) {
  const { t, format } = language;
  const said = (reasons: Reason[]) => reasons.map((reason) => describeReason(reason, language)).join(' ');
  const count = Math.max(0, ...months.map(({ spreadPoints }) => spreadPoints));
  const all: ({ tone: 'bad' | 'warn'; title?: string; text: string } | false)[] = [
    stage === 'running' && { tone: 'warn', text: t('insight.whatIf.running') },
    stage === 'failed' && { tone: 'bad', title: t('insight.whatIf.failed'), text: said(failure) },
    ...months.map(({ month, gaps }) => {
      const title = t('insight.whatIf.leftOut', { month: format.month(month) });
      return gaps.length > 0 && { tone: 'warn' as const, title, text: said(gaps) };
    }),
    count > 0 && { tone: 'warn', text: t('insight.whatIf.spread', { count }) },
    months.some(({ spreadOrders }) => spreadOrders) && { tone: 'warn', text: t('insight.whatIf.spreadOrders') },
  ];
  return all.filter((each) => each !== false);
}

export function whatIfTables(view: WhatIfView, language: Language, area: WhatIfArea = '/regulator') {
  const { t } = language;
  const about = (name: 'changes' | 'accounts' | 'members' | 'months' | 'lines' | 'reservations') => ({
    name,
    title: t(`insight.whatIf.tables.${name}`),
    empty: t('insight.whatIf.nothing'),
  });
  const amounts = (totals?: Compared): ColumnOf<Compared>[] =>
    (['publishedEur', 'otherEur', 'gainEur'] as const).map((name) => ({
      heading: t(`insight.whatIf.${name}`),
      kind: 'money',
      signs: signsOf(name === 'gainEur' ? 'gain' : 'net', language),
      value: (row) => row[name],
      total: totals?.[name],
    }));
  const statements = (query: { q?: string; month?: string; kind?: string }) => link(`${area}/statements`, query);
  return {
    accounts: reportTable({ ...about('accounts'), lead: t('insight.whatIf.accountsLead') }, view.accounts, [
      partyColumn(
        t('insight.account'),
        (row) => row.account,
        language,
        (row) => statements({ q: row.account.code }),
      ),
      ...amounts(view.totals),
    ]),
    members: reportTable(about('members'), view.members, [
      partyColumn(
        t('insight.member'),
        (row) => row.party,
        language,
        (row) => statements({ q: row.party.code }),
      ),
      { heading: t('insight.account'), kind: 'text', value: (row) => row.account.code },
      ...amounts(),
    ]),
    months: reportTable(
      about('months'),
      view.months.filter(({ gaps }) => gaps.length === 0),
      [
        {
          heading: t('common.month'),
          kind: 'month',
          value: (row) => row.month,
          note: (row) => row.corrected && t('insight.whatIf.corrected'),
          href: ({ month }) => statements({ month, kind: 'account' }),
        },
        ...amounts(view.totals),
      ],
    ),
    lines: reportTable(about('lines'), view.lines, [
      { heading: t('common.month'), kind: 'month', value: (row) => row.month },
      partyColumn(
        t('insight.account'),
        (row) => row.account,
        language,
        (row) => `${area}/statements/${row.statementId}`,
      ),
      ...amounts(),
    ]),
    changes: reportTable(about('changes'), describeChanges(view.changes, language), [
      {
        heading: t('rules.parameter'),
        kind: 'text',
        value: (row) => row.label,
        href: (row) => `${area}/parameters/${row.name}`,
      },
      { heading: t('rules.value'), kind: 'text', value: (row) => row.value },
    ]),
    reservations: reportTable(about('reservations'), reservationsOf(view, language), [
      {
        heading: t('insight.whatIf.tables.reservations'),
        kind: 'text',
        value: ({ title, text }) => (title ? `${title} ${text}` : text),
      },
    ]),
  };
}
