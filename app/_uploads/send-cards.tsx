import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PRICE_SOURCES } from '@/lib/engine/rules/catalogue';
import { LIMITS, MIB } from '@/lib/formats/limits';
import type { FileKind } from '@/lib/formats/read-result';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { UPLOADS_PATH, type UploadArea } from './area';
import { FileForm } from './file-form';

export async function SendCard({ kind, area }: { kind: FileKind; area: UploadArea }) {
  const { t } = await getLanguage();
  const limit = String(LIMITS.maxFileBytes / MIB);
  return (
    <Card title={t(`files.kinds.${kind}.name`)} lead={t(`files.kinds.${kind}.help`)}>
      <FileForm
        key={kind}
        kind={kind}
        path={UPLOADS_PATH[area]}
        sources={kind === 'prices' ? PRICE_SOURCES : []}
        maxBytes={LIMITS.maxFileBytes}
        words={{
          file: t('uploads.file'),
          hint: t(kind === 'prices' ? 'uploads.form.prices' : 'uploads.form.tables', {
            limit,
            workbook: LIMITS.maxWorkbookBytes / MIB,
            xml: LIMITS.maxXmlBytes / MIB,
          }),
          source: t('uploads.form.source'),
          send: t('uploads.form.send'),
          sending: t('uploads.form.sending'),
          noFile: t('uploads.form.noFile'),
          tooLarge: t('uploads.refusal.tooLarge', { limit }),
          lost: t('uploads.form.lost'),
        }}
      />
    </Card>
  );
}

export async function TemplateCard({ kind }: { kind: FileKind }) {
  const { t } = await getLanguage();
  return (
    <Card title={t('uploads.form.template')}>
      <div className="flex gap-2">
        <DownloadLink href={`/files/templates/${kind}/xlsx`}>XLSX</DownloadLink>
        <DownloadLink href={`/files/templates/${kind}/csv`}>CSV</DownloadLink>
      </div>
      <p className="text-muted">{t('uploads.form.templateHelp')}</p>
    </Card>
  );
}
