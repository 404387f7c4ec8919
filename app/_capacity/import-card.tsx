import { ImportForm } from '@/components/capacity/import-form';
import { ReadingOptions } from '@/components/capacity/reading-options';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { MAX_CAPACITY_ROWS, type CapacityTable } from '@/lib/formats/capacity/capacity-tables';
import { TABLE_FORMATS } from '@/lib/formats/capacity/write-table';
import { LIMITS, MIB } from '@/lib/formats/limits';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function ImportCard({ kind, title, lead }: { kind: CapacityTable; title: string; lead: string }) {
  const { t, format } = await getLanguage();
  const url = `/files/capacity/${kind}`;
  const size = String(LIMITS.maxMarketDocumentBytes / MIB);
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
      <ImportForm
        url={url}
        maxBytes={LIMITS.maxMarketDocumentBytes}
        words={{
          file: t('capacity.table.file'),
          hint: t('capacity.table.hint', { size, rows: format.number(MAX_CAPACITY_ROWS) }),
          check: t('capacity.table.check'),
          save: t('capacity.table.save'),
          noFile: t('capacity.table.noFile'),
          tooLarge: t('files.problems.documentTooLarge', { limit: size }),
          lost: t('capacity.table.lost'),
        }}
      >
        <ReadingOptions />
      </ImportForm>
    </Card>
  );
}
