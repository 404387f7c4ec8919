import { load, requireUser, userMay } from '@/app/_lib/caller';
import { hrefOf } from '@/components/ui/address';
import { ButtonLink, DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import type { Day } from '@/lib/engine/time/days';
import { TABLE_FORMATS } from '@/lib/formats/schedules/write-schedule-table';
import { listDayDocuments } from '@/lib/market/documents/get-day-document';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { UploadForm } from './upload-form';
import { uploadProps } from './upload-words';

/** A day's templates, documents and upload: a party's, or for a neighbour its own border's. */
export async function ScheduleFiles({ day, party }: { day: Day; party?: string }) {
  const { t } = await getLanguage();
  const { role, party: own } = await requireUser();
  const isNeighbour = role === 'neighbour';
  const { code, documents, maySend } = await load(listDayDocuments, { day, for: party });
  const archive = `/${isNeighbour ? 'neighbour' : own ? 'portal' : 'operator'}/documents`;
  const href = (document: string, minutes?: string) =>
    hrefOf({ path: `/files/schedules/${day}/${document}`, query: { for: party, minutes } });
  const uploads = maySend && (await userMay(isNeighbour ? 'neighbour.write' : 'schedules.submit'));
  return (
    <Card
      title={t('exchange.files.title')}
      lead={t('exchange.files.lead')}
      actions={
        <ButtonLink small href={hrefOf({ path: archive, query: { day, q: party } })}>
          {t('exchange.files.archive')}
        </ButtonLink>
      }
    >
      <div className="flex flex-wrap gap-x-8 gap-y-5">
        <div className="min-w-0 flex-1 basis-80 space-y-2">
          <h3 className="font-medium">{t('exchange.files.template')}</h3>
          <div className="flex flex-wrap gap-2 pb-3">
            {[undefined, '15'].flatMap((minutes) =>
              TABLE_FORMATS.map((format) => (
                <DownloadLink key={`${format}${minutes}`} small href={href(format, minutes)}>
                  {minutes ? t('exchange.files.quarters', { format: format.toUpperCase() }) : format.toUpperCase()}
                </DownloadLink>
              )),
            )}
          </div>
          <h3 className="font-medium">{t('exchange.files.documents')}</h3>
          <div className="flex flex-wrap gap-2">
            {documents.map((document) => (
              <DownloadLink key={document} small href={href(document)}>
                {t(`exchange.kinds.${document}`)}
              </DownloadLink>
            ))}
            {documents.length === 0 && <p className="text-muted">{t('exchange.files.noDocuments')}</p>}
          </div>
        </div>
        {uploads && (
          <div className="min-w-0 flex-1 basis-80">
            <UploadForm
              key={`${day}/${code}`}
              url={isNeighbour ? '/files/schedules/border' : '/files/schedules'}
              hidden={isNeighbour ? { day } : { day, for: code }}
              archive={archive}
              {...uploadProps(t)}
            />
          </div>
        )}
      </div>
    </Card>
  );
}
