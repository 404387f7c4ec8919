import type { Address } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Pager } from '@/components/ui/list-controls';
import { Table } from '@/components/ui/table';
import { describeCause } from '@/lib/formats/problems';
import { faultCountOf, type Preview } from '@/lib/market/uploads/preview';
import { pageNumberOf, slicePage } from '@/lib/market/use-case/paging';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';

/** Faults of form and faults against the registers, together in the order of the file. */
export async function Faults({ preview, address }: { preview: Preview; address: Address }) {
  const language = await getLanguage();
  const { t, format } = language;
  const faults = [
    ...preview.problems.map((problem) => ({
      row: problem.row,
      column: problem.column,
      cause: () => describeCause(problem, t),
    })),
    ...preview.reasons.map((reason) => ({
      row: reason.row,
      column: preview.layout?.applied.columns?.[reason.field ?? ''],
      cause: () => describeReason(reason, language),
    })),
  ].sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
  const page = slicePage(faults, pageNumberOf(address.query));
  const cut = faults.length < faultCountOf(preview);
  return (
    <Card
      title={t('uploads.faults')}
      lead={cut && t('uploads.faultsCut', { count: format.number(faults.length) })}
      flush
    >
      <Table
        caption={t('uploads.faults')}
        rows={page.items}
        columns={[
          { heading: t('uploads.row'), numeric: true, cell: ({ row }) => row ?? '–' },
          { heading: t('uploads.column'), cell: ({ column }) => column ?? '–' },
          { heading: t('uploads.cause'), cell: ({ cause }) => <span className="wrap-anywhere">{cause()}</span> },
        ]}
      />
      <Pager address={address} page={page} />
    </Card>
  );
}
