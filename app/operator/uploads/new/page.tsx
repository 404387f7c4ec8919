import { forbidden } from 'next/navigation';
import { userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { hrefOf } from '@/components/ui/address';
import { DownloadLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { PRICE_SOURCES } from '@/lib/engine/rules/catalogue';
import { FILE_KIND_NAMES, isSeriesKind } from '@/lib/formats/file-kinds';
import { LIMITS, MIB } from '@/lib/formats/limits';
import type { FileKind } from '@/lib/formats/read-result';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { FileForm } from './file-form';

export const generateMetadata = titled('uploads.new');

export default async function NewUploadPage(props: RouteProps) {
  if (!(await userMay('data.write'))) forbidden();
  const { t } = await getLanguage();
  const address = await addressOf('/operator/uploads/new', props);
  const kind = FILE_KIND_NAMES.find((each) => each === address.query.kind) ?? 'meter';
  const limit = String(LIMITS.maxFileBytes / MIB);

  const kinds = (label: string, belongs: (each: FileKind) => boolean) => (
    <div>
      <p className="mb-1.5 text-xs font-medium text-muted">{label}</p>
      <Tabs
        label={label}
        items={FILE_KIND_NAMES.filter(belongs).map((each) => ({
          href: hrefOf(address, { kind: each }),
          label: t(`files.kinds.${each}.name`),
          current: each === kind,
        }))}
      />
    </div>
  );
  const isData = (each: FileKind): boolean => isSeriesKind(each) || each === 'rates';

  return (
    <>
      <PageHeader
        title={t('uploads.new')}
        lead={t('uploads.form.lead')}
        trail={[{ href: '/operator/uploads', label: t('site.nav.uploads') }]}
      />
      <Split>
        <Stack>
          <Card>
            {kinds(t('uploads.form.settlement'), isData)}
            {kinds(t('site.nav.registers'), (each) => !isData(each))}
          </Card>
          <Card title={t(`files.kinds.${kind}.name`)} lead={t(`files.kinds.${kind}.help`)}>
            <FileForm
              key={kind}
              kind={kind}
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
        </Stack>
        <Card title={t('uploads.form.template')}>
          <div className="flex gap-2">
            <DownloadLink href={`/files/templates/${kind}/xlsx`}>XLSX</DownloadLink>
            <DownloadLink href={`/files/templates/${kind}/csv`}>CSV</DownloadLink>
          </div>
          <p className="text-muted">{t('uploads.form.templateHelp')}</p>
        </Card>
      </Split>
    </>
  );
}
