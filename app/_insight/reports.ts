import type { ReportTable } from '@/lib/formats/report/report';
import { getOwnInsight } from '@/lib/market/insight/own-insight';
import { getWhatIf } from '@/lib/market/insight/read-what-ifs';
import { getAuctionReview } from '@/lib/market/oversight/auction-review';
import { exportAuditEntries } from '@/lib/market/oversight/audit-entries';
import { getDeadlineReview } from '@/lib/market/oversight/deadline-review';
import { getImbalanceReview } from '@/lib/market/oversight/imbalance-review';
import { getNeutralityReview } from '@/lib/market/oversight/neutrality-review';
import type { Caller } from '@/lib/market/use-case/caller';
import type { UseCase } from '@/lib/market/use-case/use-case';
import type { Language } from '@/lib/platform/i18n/translator';
import { auctionTables } from './tables/auctions';
import { auditTables } from './tables/audit';
import { deadlineTables } from './tables/deadlines';
import { imbalanceTables } from './tables/imbalance';
import { neutralityTables } from './tables/neutrality';
import { ownTables } from './tables/own';
import { whatIfTables } from './tables/what-if';

const report =
  <Input, Data>(
    useCase: UseCase<Input, Data>,
    tablesOf: (data: Data, language: Language) => Record<string, ReportTable>,
  ) =>
  async (caller: Caller, query: object, language: Language): Promise<ReportTable[]> =>
    Object.values(tablesOf(await useCase(caller, query as Input), language));

/** What can be downloaded: the use case that checks the reader and the query, and the tables that its page shows. */
export const REPORTS = {
  neutrality: report(getNeutralityReview, neutralityTables),
  deadlines: report(getDeadlineReview, deadlineTables),
  imbalance: report(getImbalanceReview, imbalanceTables),
  auctions: report(getAuctionReview, auctionTables),
  'what-if': report(getWhatIf, whatIfTables),
  audit: report(exportAuditEntries, auditTables),
  insight: report(getOwnInsight, ownTables),
};

export type ReportName = keyof typeof REPORTS;
