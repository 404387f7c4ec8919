import { ShieldCheck } from 'lucide-react';
import { AUDIT_ACTIONS, type AuditLine } from '@/lib/market/oversight/audit-entries';
import type { ChainCheck } from '@/lib/market/oversight/verify-audit-chain';
import type { Page } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { hrefOf, type Address } from '../ui/address';
import { ButtonLink } from '../ui/button';
import { Card } from '../ui/card';
import { ListFilters, Pager } from '../ui/list-controls';
import { PageHeader } from '../ui/page-header';
import { Notice } from '../ui/status';
import { Aside, Table } from '../ui/table';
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
  const actions = AUDIT_ACTIONS.map((value) => ({ value, label: t(`actions.${value}`) }));
  actions.sort((a, b) => a.label.localeCompare(b.label));
  return (
    <>
      <PageHeader
        title={t('site.nav.audit')}
        lead={t('oversight.audit.lead')}
        actions={
          <ButtonLink look="primary" href={hrefOf(address, { verify: 'yes' })}>
            <ShieldCheck aria-hidden />
            {t('oversight.audit.verify')}
          </ButtonLink>
        }
      />
      {check && <Verdict {...check} />}
      <Card flush>
        <ListFilters
          address={address}
          search={t('oversight.audit.search')}
          filters={[{ name: 'action', label: t('oversight.audit.action'), options: actions }]}
        />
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
              cell: ({ subject, notes }) => (
                <div className="min-w-48 wrap-anywhere">
                  {subject}
                  {notes.map((note) => (
                    <Aside key={note}>{note}</Aside>
                  ))}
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
