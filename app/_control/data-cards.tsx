import { FormDialog } from '@/components/capacity/parts';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { SelectField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/status';
import { FRCE_LIMITS } from '@/lib/formats/control/read-frce';
import { quarterName, scopeName } from '@/lib/formats/control/wording';
import { MIB } from '@/lib/formats/limits';
import type { ControlQuality } from '@/lib/market/control/read-quality';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { UploadForm } from '../_balancing/upload-form';
import { issueReportAction } from './actions';
import type { QualityProps } from './quality-cards';

export async function ReportsCard({
  quality: { reports, reportOutdated, quarter, month, interim },
  monitor,
}: QualityProps) {
  const language = await getLanguage();
  const { t, format } = language;
  const name = quarterName(quarter, language);
  return (
    <Card title={t('control.report.title')} lead={name}>
      <div className="space-y-3">
        {reportOutdated && <Notice tone="warn">{t('control.report.outdated')}</Notice>}
        {reports.length === 0 && <p className="text-muted">{t('control.report.none')}</p>}
        {reports.map(({ id, revision, issuedAt }) => (
          <div key={id} className="flex items-center justify-between gap-3">
            {t('control.report.issued', { revision, time: format.instant(issuedAt) })}
            <DownloadLink small href={`/files/frce/reports/${id}`}>
              PDF
            </DownloadLink>
          </div>
        ))}
        {monitor && (
          <FormDialog trigger={t('control.report.issue')} action={issueReportAction} hidden={{ month }}>
            <p>{t('control.report.consequence', { quarter: name })}</p>
            {interim && <Notice tone="warn">{t('control.report.notOver')}</Notice>}
          </FormDialog>
        )}
      </div>
    </Card>
  );
}

export async function DataCard({
  quality: { scope, imports },
  delivers,
}: {
  quality: ControlQuality;
  delivers: boolean;
}) {
  const language = await getLanguage();
  const { t, format } = language;
  const limit = String(FRCE_LIMITS.maxFileBytes / MIB);
  const word = (
    name:
      | 'send'
      | 'noFile'
      | 'lost'
      | 'point'
      | 'comma'
      | 'dmy'
      | 'mdy'
      | 'market'
      | 'detect'
      | 'options'
      | 'decimalMark'
      | 'dateOrder'
      | 'zone',
  ) => t(`balancing.points.upload.${name}`);
  const option = (name: 'decimalMark' | 'dateOrder' | 'zone', options: Record<string, string>) => (
    <SelectField
      optional
      name={name}
      label={word(name)}
      blank={word('detect')}
      options={Object.entries(options).map(([value, label]) => ({ value, label }))}
    />
  );
  return (
    <Card
      title={t('control.data.title')}
      lead={scope.area === null ? t('control.data.block') : scopeName(scope, language)}
    >
      <div className="space-y-4">
        {delivers && (
          <UploadForm
            key={scope.area}
            path="/files/frce"
            hidden={{ area: scope.area ?? '' }}
            maxBytes={FRCE_LIMITS.maxFileBytes}
            words={{
              ...{ file: t('control.data.file'), hint: t('control.data.hint', { limit }), send: word('send') },
              ...{ noFile: word('noFile'), lost: word('lost'), tooLarge: t('files.problems.fileTooLarge', { limit }) },
            }}
          >
            <details>
              <summary className="cursor-pointer py-1 text-muted">{word('options')}</summary>
              <div className="mt-2 space-y-3">
                {option('decimalMark', { '.': word('point'), ',': word('comma') })}
                {option('dateOrder', { dmy: word('dmy'), mdy: word('mdy') })}
                {option('zone', { market: word('market'), utc: 'UTC' })}
              </div>
            </details>
          </UploadForm>
        )}
        <Facts
          items={imports.map(({ id, fileName, added, changed, createdAt, createdByName }) => ({
            label: t('control.data.version', { version: String(id) }),
            value: fileName,
            note: `${t('control.data.minutes', { added: format.number(added), changed: format.number(changed) })} ${t('common.byAt', { name: createdByName ?? '', time: format.instant(createdAt) })}`,
          }))}
        />
      </div>
    </Card>
  );
}
