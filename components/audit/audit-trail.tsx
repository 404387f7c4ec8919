import { ShieldCheck } from 'lucide-react';
import { MAX_EXPORTED_ENTRIES, type AuditLine } from '@/lib/market/oversight/audit-entries';
import type { ChainCheck } from '@/lib/market/oversight/verify-audit-chain';
import type { Page } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { fileHref } from '../report/report-card';
import { hrefOf, type Address } from '../ui/address';
import { ButtonLink, DownloadLink } from '../ui/button';
import { Card } from '../ui/card';
import { Pager } from '../ui/list-controls';
import { PageHeader } from '../ui/page-header';
import { Notice } from '../ui/status';
import { Aside, Table } from '../ui/table';
import { AuditFilters } from './audit-filters';
import { describeEntry } from './describe-entry';

async function Verdict({ entries, brokenAt, lastHash }: ChainCheck) {
  const { t, format } = await getLanguage();
  if (brokenAt !== null) {
    return (
      <Notice tone="bad" title={t('oversight.audit.broken', { number: format.number(brokenAt) })}>
        {t('oversight.audit.brokenHelp')}
      </Notice>
    );
  }
  const number = format.number(entries);
  return (
    <Notice tone="good" title={t('oversight.audit.intact', { count: entries, entries: number })}>
      {t('oversight.audit.keep', { number })}
      <code className="mt-1 block text-xs select-all">{lastHash}</code>
    </Notice>
  );
}

interface Props {
  address: Address;
  page: Page<AuditLine>;
  check: ChainCheck | null;
}

export async function AuditTrail({ address, page, check }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const exported = page.total > 0 && page.total <= MAX_EXPORTED_ENTRIES;
  return (
    <>
      <PageHeader
        title={t('site.nav.audit')}
        lead={t('oversight.audit.lead')}
        actions={
          <>
            {exported &&
              (['csv', 'xlsx'] as const).map((kind) => (
                <DownloadLink key={kind} href={fileHref({ ...address, report: 'audit' }, kind)}>
                  {kind.toUpperCase()}
                </DownloadLink>
              ))}
            <ButtonLink look="primary" href={hrefOf(address, { verify: 'yes' })}>
              <ShieldCheck aria-hidden />
              {t('oversight.audit.verify')}
            </ButtonLink>
          </>
        }
      />
      {check && <Verdict {...check} />}
      {page.total > MAX_EXPORTED_ENTRIES && (
        <p className="text-muted">{t('oversight.audit.tooMany', { limit: format.number(MAX_EXPORTED_ENTRIES) })}</p>
      )}
      <Card flush>
        <AuditFilters address={address} />
        <Table
          caption={t('site.nav.audit')}
          rows={page.items.map((entry) => ({ ...entry, ...describeEntry(entry, language) }))}
          empty={t('common.noMatch')}
          address={address}
          columns={[
            {
              heading: t('oversight.audit.number'),
              numeric: true,
              sort: 'sequence',
              cell: ({ sequence }) => format.number(sequence),
            },
            {
              heading: t('oversight.audit.when'),
              cell: ({ at }) => <span className="whitespace-nowrap tabular-nums">{format.instant(at)}</span>,
            },
            {
              heading: t('oversight.audit.who'),
              cell: ({ actorName, partyName }) => (
                <>
                  {actorName ?? t('common.system')}
                  {partyName && <Aside>{partyName}</Aside>}
                </>
              ),
            },
            { heading: t('oversight.audit.action'), cell: ({ action }) => action },
            {
              heading: t('oversight.audit.subject'),
              cell: ({ subject, outcome, reason, hash }) => (
                <div className="min-w-48 wrap-anywhere">
                  {subject}
                  {outcome && <Aside>{outcome}</Aside>}
                  {reason && <Aside>{t('oversight.audit.reason', { reason })}</Aside>}
                  {address.query.entry && <Aside>{t('oversight.audit.seal', { hash })}</Aside>}
                </div>
              ),
            },
          ]}
        />
        <Pager address={address} page={page} />
      </Card>
    </>
  );
}
