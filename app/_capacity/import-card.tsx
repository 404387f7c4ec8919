import { ImportForm } from '@/components/capacity/import-form';
import { ReadingOptions } from '@/components/capacity/reading-options';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { MAX_CAPACITY_ROWS, type CapacityTable } from '@/lib/formats/capacity/capacity-tables';
import { TABLE_FORMATS } from '@/lib/formats/capacity/write-table';
import { LIMITS, MIB } from '@/lib/formats/limits';
import { getLanguage } from '@/lib/platform/i18n/request-language';

/** The file, with what its sender can say where the file itself cannot settle a reading. */
export async function TableImport({ url, maxRows }: { url: string; maxRows: number }) {
  const { t, format } = await getLanguage();
  const size = String(LIMITS.maxMarketDocumentBytes / MIB);
  return (
    <ImportForm
      url={url}
      maxBytes={LIMITS.maxMarketDocumentBytes}
      words={{
        file: t('capacity.table.file'),
        hint: t('capacity.table.hint', { size, rows: format.number(maxRows) }),
        check: t('capacity.table.check'),
        save: t('capacity.table.save'),
        noFile: t('capacity.table.noFile'),
        tooLarge: t('files.problems.documentTooLarge', { limit: size }),
        lost: t('capacity.table.lost'),
      }}
    >
      <ReadingOptions />
    </ImportForm>
  );
}

export async function ImportCard({ kind, title, lead }: { kind: CapacityTable; title: string; lead: string }) {
  const { t } = await getLanguage();
  const url = `/files/capacity/${kind}`;
  return (
    <Card
      title={title}
      lead={lead}
      actions={TABLE_FORMATS.map((each) => (
        <DownloadLink key={each} small href={`${url}?format=${each}`}>
          {t('capacity.table.template', { format: each.toUpperCase() })}
        </DownloadLink>
      ))}
    >
      <TableImport url={url} maxRows={MAX_CAPACITY_ROWS} />
    </Card>
  );
}
