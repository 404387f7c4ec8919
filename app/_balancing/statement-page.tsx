import { load, requireUser } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { hrefOf, type Address } from '@/components/ui/address';
import { DownloadLink } from '@/components/ui/button';
import { Figures } from '@/components/ui/facts';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { editionText, remarksOn, whoPays } from '@/lib/formats/balancing/statement-wording';
import { unsigned } from '@/lib/formats/terms';
import { getReserveStatement, type OpenStatement } from '@/lib/market/balancing/read-statements';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { GapsNotice } from './desk-notice';
import { sidesText, type ReserveArea } from './parts';
import { AutomaticCards, CapacityCard, OrdersCard } from './statement-cards';

/** A statement's own address, and the input that names it. */
export async function statementAt(area: ReserveArea, props: RouteProps<'month' | 'key'>) {
  const { month, key } = await props.params;
  const { path, query } = await addressOf(`${area}/reserve-statements/${month}/${key}`, props);
  return { address: { path, query: { revision: query.revision } }, input: { month, key, revision: query.revision } };
}

export const trailTo = (area: ReserveArea, address: Address, statement: OpenStatement, language: Language) => [
  {
    href: hrefOf({ path: `${area}/reserve-statements`, query: { month: statement.month, ...address.query } }),
    label: language.t('balancing.nav.statements'),
  },
  { href: hrefOf(address), label: `${statement.provider.name}, ${language.format.month(statement.month)}` },
];

export const statementPage = (area: ReserveArea) =>
  async function ReserveStatementPage(props: RouteProps<'month' | 'key'>) {
    const [language, { address, input }] = await Promise.all([getLanguage(), statementAt(area, props)]);
    const { t, format } = language;
    const statement = await load(getReserveStatement, input);
    const { month, key, run, revisions, totals, difference, comparedWith } = statement;
    const { party, operator } = await requireUser();
    const change = (name: keyof typeof totals) =>
      difference &&
      `${t('balancing.edition.difference', { revision: String(comparedWith) })}: ${format.money(difference[name])}`;
    const file = (type: string) => hrefOf({ ...address, path: `/files/reserve-statements/${month}/${key}/${type}` });
    return (
      <>
        <PageHeader
          title={`${t('balancing.title')}, ${format.month(month)}`}
          lead={`${sidesText(statement, language)}. ${t('balancing.sign')}`}
          trail={trailTo(area, address, statement, language).slice(0, 1)}
          badge={<Badge tone={run ? 'good' : 'warn'}>{editionText(statement, language)}</Badge>}
          actions={
            <>
              <DownloadLink href={file('pdf')}>PDF</DownloadLink>
              <DownloadLink href={file('xlsx')}>XLSX</DownloadLink>
            </>
          }
        />
        {run && run.revision < revisions && <Notice tone="warn">{t('balancing.edition.replaced')}</Notice>}
        <GapsNotice area={area} month={month} gaps={statement.gaps} />
        <Figures
          items={[
            {
              label: whoPays(statement, language, (party ?? operator)?.id),
              value: format.money(unsigned(totals.netEur)),
              note: [t('balancing.beforeVat'), change('netEur')].filter(Boolean).join('. '),
            },
            ...(['capacityEur', 'automaticEur', 'manualEur'] as const).map((name) => ({
              label: t(`balancing.total.${name}`),
              value: format.money(totals[name]),
              note: change(name),
            })),
          ]}
        />
        {remarksOn(statement, language).map((remark) => (
          <Notice key={remark}>{remark}</Notice>
        ))}
        {statement.capacity.length > 0 && <CapacityCard statement={statement} />}
        {statement.manual.length > 0 && <OrdersCard statement={statement} address={address} />}
        <AutomaticCards statement={statement} address={address} />
      </>
    );
  };
