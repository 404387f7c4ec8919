import QueryForm from 'next/form';
import type { ReactNode } from 'react';
import { hrefOf, type Address } from '@/components/ui/address';
import { Button, DownloadLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { ibr } from '@/lib/engine/rules/articles';
import type { Day } from '@/lib/engine/time/days';
import { describeArticle } from '@/lib/formats/terms';
import type { Language, MessageKey } from '@/lib/platform/i18n/translator';

export type LedgerArea = '/operator' | '/regulator';

interface PeriodProps {
  address: Address;
  period: { from: Day; to: Day };
  language: Language;
}

export function PeriodForm({ address, period, language: { t } }: PeriodProps) {
  const kept = Object.entries(address.query).filter(([name, value]) => value && !['from', 'to', 'page'].includes(name));
  return (
    <QueryForm
      key={hrefOf(address)}
      action={address.path}
      prefetch={false}
      className="flex flex-wrap items-center gap-2"
    >
      {kept.map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      {(['from', 'to'] as const).map((name) => (
        <label key={name} className="flex items-center gap-2 whitespace-nowrap text-muted">
          {t(name === 'from' ? 'common.validFrom' : 'common.validTo')}
          <input type="date" name={name} defaultValue={period[name]} className="control" />
        </label>
      ))}
      <Button type="submit">{t('billing.ledger.show')}</Button>
    </QueryForm>
  );
}

export function LedgerTabs({
  area,
  address,
  language: { t },
  children,
}: Omit<PeriodProps, 'period'> & { area: LedgerArea; children: ReactNode }) {
  const { from, to } = address.query;
  const views: [string, MessageKey][] = [
    ['', 'billing.ledger.accounts'],
    ['/journal', 'billing.ledger.journal'],
    ['/neutrality', 'billing.neutrality.title'],
  ];
  const items = views.map(([view, label]) => {
    const path = `${area}/ledger${view}`;
    return { href: hrefOf({ path, query: { from, to } }), label: t(label), current: path === address.path };
  });
  return (
    <div className="flex flex-wrap items-center justify-between gap-3">
      <Tabs label={t('billing.nav.ledger')} items={items} />
      {children}
    </div>
  );
}

export function LedgerHeader({ area, ...props }: PeriodProps & { area: LedgerArea }) {
  const { address, period, language } = props;
  const { t } = language;
  return (
    <>
      <PageHeader
        title={t('billing.nav.ledger')}
        lead={t('billing.ledger.lead', { article: describeArticle(ibr('9'), language) })}
        actions={['csv', 'xlsx'].map((format) => (
          <DownloadLink
            key={format}
            href={`/files/ledger/journal?from=${period.from}&to=${period.to}&format=${format}`}
          >
            {t('billing.ledger.export', { format: format.toUpperCase() })}
          </DownloadLink>
        ))}
      />
      <LedgerTabs area={area} address={address} language={language}>
        <PeriodForm {...props} />
      </LedgerTabs>
    </>
  );
}

export const accountHref = (area: LedgerArea, account: string, { from, to }: PeriodProps['period']): string =>
  hrefOf({ path: `${area}/ledger/statement`, query: { account, from, to } });

/** What was posted, with a link to its document. */
export const postingCell = (
  area: string,
  { label, reference, path }: { label: MessageKey; reference: string; path: string | null },
  { t }: Language,
) => (
  <span className="wrap-anywhere">
    {t(label)} {path ? <Link href={area + path}>{reference}</Link> : reference}
  </span>
);
