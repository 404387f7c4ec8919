import { load, userMay } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Facts, type Fact } from '@/components/ui/facts';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { Table } from '@/components/ui/table';
import { getUpload, type UploadView } from '@/lib/market/uploads/read-uploads';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { discardAction } from './actions';
import { UPLOADS_PATH, type UploadArea } from './area';
import { UploadBadge } from './stage-badge';
import { Faults } from './faults';
import { MappingForm } from './mapping-form';
import { Understood } from './understood';
import { Verdict } from './verdict';

function factsOf(upload: UploadView, { t, format }: Language): Fact[] {
  const { file, reason, savedAt } = upload;
  const facts = [
    {
      label: t('uploads.uploaded'),
      value: format.instant(upload.createdAt),
      note: [upload.createdByName, upload.party?.code].filter(Boolean).join(', '),
    },
    savedAt && { label: t('uploads.savedBy'), value: format.instant(savedAt), note: upload.savedByName },
    reason && { label: t('uploads.reason'), value: reason },
    file && { label: t('uploads.size'), value: t('uploads.bytes', { count: format.number(file.size) }) },
    file && { label: t('uploads.checksum'), value: <code className="text-xs font-normal">{file.sha256}</code> },
  ];
  return facts.flatMap((fact) => fact || []);
}

export async function UploadPage({ area, ...props }: RouteProps<'id'> & { area: UploadArea }) {
  const path = UPLOADS_PATH[area];
  const language = await getLanguage();
  const { t } = language;
  const upload = await load(getUpload, await props.params);
  const { id, kind, source, file, stage, preview } = upload;
  const writes = await userMay('uploads.write');
  const editable = writes && ['ready', 'faulty', 'failed'].includes(stage);
  const layout = editable && preview?.layout;

  return (
    <>
      <PageHeader
        title={[t(`files.kinds.${kind}.name`), source].filter(Boolean).join(', ')}
        lead={
          <span className="wrap-anywhere">
            {file?.name ?? t(upload.reason ? 'uploads.byHand' : 'schedules.delivered')}
          </span>
        }
        badge={<UploadBadge stage={stage} />}
        trail={[{ href: path, label: t('site.nav.uploads') }]}
        actions={
          <>
            {file && <DownloadLink href={`/files/uploads/${id}`}>{t('uploads.original')}</DownloadLink>}
            {editable && <Form action={discardAction} submit={t('uploads.discard')} look="danger" hidden={{ id }} />}
            {writes && stage !== 'ready' && (
              <ButtonLink href={area === 'operator' ? `${path}/new?kind=${kind}` : path}>{t('uploads.new')}</ButtonLink>
            )}
          </>
        }
      />
      <Verdict area={area} upload={upload} editable={editable} />
      {preview && stage === 'faulty' && <Faults preview={preview} address={await addressOf(`${path}/${id}`, props)} />}
      {preview && (stage === 'ready' || stage === 'saved') && <Understood kind={kind} preview={preview} />}
      {layout && (
        <Card title={t('uploads.mapping.title')} lead={t('uploads.mapping.lead')} flush>
          <Table
            caption={t('uploads.mapping.asInFile')}
            rows={layout.sample.slice(0, 3)}
            columns={layout.headings.map((heading, place) => ({
              heading: heading || '–',
              cell: (row: string[]) => <span className="whitespace-nowrap">{row[place]}</span>,
            }))}
          />
          <details open={stage === 'faulty'} className="border-t border-line p-4">
            <summary className="font-medium text-accent">{t('uploads.mapping.change')}</summary>
            <div className="mt-4">
              <MappingForm
                key={upload.jobId}
                id={id}
                kind={kind}
                layout={layout}
                given={upload.mapping ?? {}}
                asked={preview.problems.flatMap(({ ask }) => ask ?? [])}
              />
            </div>
          </details>
        </Card>
      )}
      <Card title={t('uploads.about')}>
        <Facts items={factsOf(upload, language)} />
      </Card>
    </>
  );
}
