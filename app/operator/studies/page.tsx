import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { borderOptions } from '@/components/capacity/fields';
import { ModelUpload } from '@/components/studies/model-upload';
import { StudyTable } from '@/components/studies/parts';
import type { Address } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { Link } from '@/components/ui/link';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Badge } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { addMonths, type Month } from '@/lib/engine/time/days';
import { GRID_LIMITS } from '@/lib/formats/grid/grid-findings';
import { listed } from '@/lib/formats/findings';
import { MIB } from '@/lib/formats/limits';
import { listGridModels } from '@/lib/market/studies/read-models';
import { listStudies } from '@/lib/market/studies/read-studies';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('studies.nav.studies');

/** Back to the last January, and on to the one after next. */
const MONTHS = { back: 12, ahead: 24 };

async function UploadDialog({ nextMonth }: { nextMonth: Month }) {
  const { t, format } = await getLanguage();
  const limits = { files: String(GRID_LIMITS.maxFiles), limit: String(GRID_LIMITS.maxBytes / MIB) };
  const months = Array.from({ length: MONTHS.back + MONTHS.ahead }, (_, index) =>
    addMonths(nextMonth, index - MONTHS.back),
  );
  return (
    <Dialog look="primary" trigger={t('studies.upload.title')} title={t('studies.upload.title')}>
      <ModelUpload
        month={nextMonth}
        months={months.map((value) => ({ value, label: format.month(value) }))}
        maxBytes={GRID_LIMITS.maxBytes}
        words={{
          ...{ name: t('studies.upload.name'), month: t('studies.upload.month'), files: t('studies.upload.files') },
          ...{
            hint: t('studies.upload.hint', limits),
            submit: t('studies.upload.submit'),
            lost: t('studies.upload.lost'),
          },
          tooLarge: t('studies.files.problems.tooManyBytes', limits),
        }}
      />
    </Dialog>
  );
}

async function Models({
  models,
  address,
}: Pick<Awaited<ReturnType<typeof listGridModels>>, 'models'> & { address: Address }) {
  const { t, format } = await getLanguage();
  const isWhole = address.query.view === 'models';
  const rows = isWhole ? models.items : models.items.slice(0, 5);
  const more = rows.length < models.total && !isWhole && (
    <Link href="/operator/studies?view=models">{t('common.all')}</Link>
  );
  return (
    <Card flush title={t('studies.model.all')} actions={more}>
      {isWhole && <ListFilters address={address} search={t('studies.upload.name')} />}
      <Table
        caption={t('studies.model.all')}
        rows={rows}
        empty={t('studies.model.empty')}
        columns={[
          {
            heading: t('studies.model.one'),
            cell: ({ id, name }) => <Link href={`/operator/studies/models/${id}`}>{name}</Link>,
          },
          { heading: t('common.month'), cell: ({ month }) => format.month(month) },
          { heading: t('studies.model.zones'), cell: ({ zones }) => listed(zones) },
          { heading: t('studies.model.counts.buses'), numeric: true, cell: ({ buses }) => format.number(buses) },
          {
            heading: t('studies.model.flow'),
            cell: ({ solved }) => (
              <Badge tone={solved ? 'good' : 'warn'}>
                {t(solved ? 'studies.model.solved' : 'studies.standing.unsolved')}
              </Badge>
            ),
          },
          {
            heading: t('studies.model.uploaded'),
            cell: ({ createdAt, createdByName }) => (
              <>
                {format.instant(createdAt)}
                <Aside>{createdByName}</Aside>
              </>
            ),
          },
        ]}
      />
      {isWhole && <Pager address={address} page={models} />}
    </Card>
  );
}

async function Studies({ address }: { address: Address }) {
  const { t } = await getLanguage();
  const { studies, borders } = await load(listStudies, address.query);
  return (
    <Card flush title={t('studies.list.title')}>
      <ListFilters
        address={address}
        filters={[{ name: 'border', label: t('capacity.border'), options: borderOptions(borders) }]}
      />
      <StudyTable withModel rows={studies.items} />
      <Pager address={address} page={studies} />
    </Card>
  );
}

export default async function StudiesPage(props: RouteProps) {
  const { t } = await getLanguage();
  const address = await addressOf('/operator/studies', props);
  const onlyModels = address.query.view === 'models';
  const { models, nextMonth } = await load(listGridModels, onlyModels ? address.query : {});
  return (
    <>
      <PageHeader
        title={t(onlyModels ? 'studies.model.all' : 'studies.nav.studies')}
        trail={onlyModels ? [{ href: address.path, label: t('studies.nav.studies') }] : undefined}
        lead={t('studies.lead')}
        actions={(await userMay('studies.write')) && <UploadDialog nextMonth={nextMonth} />}
      />
      <Models models={models} address={address} />
      {!onlyModels && <Studies address={address} />}
    </>
  );
}
