import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { AuditTrail } from '@/components/audit/audit-trail';
import { checkAuditTrail, listAuditEntries } from '@/lib/market/oversight/audit-entries';

export const auditPage = (path: string) =>
  async function AuditPage(props: RouteProps) {
    // Verifying reads the whole trail, so searching and paging do not carry it along.
    const { verify, ...query } = (await addressOf(path, props)).query;
    const page = await load(listAuditEntries, query);
    return <AuditTrail address={{ path, query }} page={page} check={verify ? await load(checkAuditTrail, {}) : null} />;
  };
