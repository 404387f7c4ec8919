import { notFound } from 'next/navigation';
import { load } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { ChangedStatements } from '@/components/corrections/changed-statements';
import { PageHeader } from '@/components/ui/page-header';
import { compareRevision } from '@/lib/market/corrections/compare-revision';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('corrections.nav');

export default async function RevisionPage(props: RouteProps<'id'>) {
  const { t, format } = await getLanguage();
  const comparison = (await load(compareRevision, await props.params)) ?? notFound();
  return (
    <>
      <PageHeader
        title={format.month(comparison.month)}
        lead={t('settlement.run.revision', { revision: String(comparison.revision) })}
        trail={[{ href: '/regulator/statements', label: t('site.nav.statements') }]}
      />
      <ChangedStatements area="/regulator" comparison={comparison} />
    </>
  );
}
