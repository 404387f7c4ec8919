import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { StudyTable } from '@/components/studies/parts';
import { ButtonLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { Facts, Figures } from '@/components/ui/facts';
import { Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import type { GridSummary } from '@/lib/engine/grid/summary';
import { describeGridNote } from '@/lib/formats/grid/grid-findings';
import { describeFlow, describeUnsolved } from '@/lib/formats/grid/wording';
import { getGridModel } from '@/lib/market/studies/read-models';
import { listStudies } from '@/lib/market/studies/read-studies';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('studies.model.one');

const FORMATS = { ucte: 'UCTE-DEF', matpower: 'MATPOWER' };

async function Balances({ summary: { zones, borders, flow } }: { summary: GridSummary }) {
  const { t, format } = await getLanguage();
  const directed = borders.map((each) => ((each.mw ?? 0) < 0 ? { ...each, from: each.to, to: each.from } : each));
  return (
    <>
      <Card flush title={t('studies.model.zones')}>
        <Table
          caption={t('studies.model.zones')}
          rows={zones}
          columns={[
            { heading: t('studies.form.zone'), cell: ({ zone }) => zone },
            { heading: t('studies.model.counts.buses'), numeric: true, cell: ({ buses }) => format.number(buses) },
            { heading: t('studies.model.load'), numeric: true, cell: ({ loadMw }) => format.number(loadMw, 0) },
            {
              heading: t('studies.model.generation'),
              numeric: true,
              cell: ({ generationMw }) => format.number(generationMw, 0),
            },
            {
              heading: t('studies.model.capacity'),
              numeric: true,
              cell: ({ capacityMw }) => format.number(capacityMw, 0),
            },
          ]}
        />
      </Card>
      {borders.length > 0 && (
        <Card flush title={t('studies.model.exchanges')}>
          <Table
            caption={t('studies.model.exchanges')}
            rows={directed}
            columns={[
              { heading: t('capacity.direction'), cell: ({ from, to }) => `${from} → ${to}` },
              { heading: t('studies.study.tieLines'), numeric: true, cell: ({ tieLines }) => format.number(tieLines) },
              {
                heading: t('studies.model.flowMw'),
                numeric: true,
                cell: ({ mw }) => (mw === null ? '–' : format.number(Math.abs(mw), 0)),
              },
            ]}
          />
        </Card>
      )}
      {flow.status === 'converged' && flow.loadings.length > 0 && (
        <Card flush title={t('studies.model.loadings')}>
          <Table
            caption={t('studies.model.loadings')}
            rows={flow.loadings}
            columns={[
              { heading: t('studies.result.element'), cell: ({ element }) => element },
              { heading: t('studies.result.loading'), numeric: true, cell: ({ percent }) => format.number(percent, 1) },
            ]}
          />
        </Card>
      )}
    </>
  );
}

export default async function ModelPage(props: RouteProps<'id'>) {
  const language = await getLanguage();
  const { t, format } = language;
  const { id } = await props.params;
  const model = await load(getGridModel, { id });
  const address = await addressOf(`/operator/studies/models/${id}`, props);
  const { studies } = await load(listStudies, { page: address.query.page, modelId: id });
  const { counts, flow } = model.summary;
  const counted = (...names: (keyof typeof counts)[]) =>
    names.map((name) => ({ label: t(`studies.model.counts.${name}`), value: format.number(counts[name]) }));
  const voltages = (['lowest', 'highest'] as const).flatMap((name) => {
    const found = flow.status === 'converged' && flow[name];
    const value = found && t('studies.result.perUnit', { value: format.number(found.pu, 3) });
    return found ? [{ label: t(`studies.model.${name}`), value, note: found.bus }] : [];
  });
  const uploaded = t('common.byAt', {
    name: model.createdByName ?? t('common.system'),
    time: format.instant(model.createdAt),
  });

  return (
    <>
      <PageHeader
        trail={[{ href: '/operator/studies', label: t('studies.nav.studies') }]}
        title={model.name}
        lead={`${FORMATS[model.format]} · ${format.month(model.month)} · ${uploaded}`}
        actions={
          (await userMay('studies.write')) && (
            <ButtonLink look="primary" href={`${address.path}/new`}>
              {t('studies.model.newStudy')}
            </ButtonLink>
          )
        }
      />
      {flow.status === 'converged' ? (
        <Notice tone={flow.dead.length > 0 ? 'warn' : 'good'}>{describeFlow(flow, language).join(' ')}</Notice>
      ) : (
        <Notice tone="warn">{describeUnsolved(flow, t)}</Notice>
      )}
      <Figures items={counted('buses', 'lines', 'transformers', 'units')} />
      <Split>
        <Stack>
          <Balances summary={model.summary} />
        </Stack>
        <Stack>
          <Card title={t('studies.model.checks')}>
            <Facts items={[...voltages, ...counted('unlimited', 'looseEnds', 'open', 'couplers')]} />
            {model.notes.map((note) => (
              <p key={note.code} className="text-muted wrap-anywhere">
                {describeGridNote(note, t)}
              </p>
            ))}
          </Card>
          <Card title={t('studies.upload.files')}>
            <ul className="space-y-1">
              {model.files.map((file) => (
                <li key={file.id}>
                  <a
                    download
                    className="link inline-block min-h-6 wrap-anywhere"
                    href={`/files/studies/models/${id}/${file.id}`}
                  >
                    {file.name}
                  </a>
                </li>
              ))}
            </ul>
          </Card>
        </Stack>
      </Split>
      {studies.total > 0 && (
        <Card flush title={t('studies.list.title')}>
          <StudyTable rows={studies.items} />
          <Pager address={address} page={studies} />
        </Card>
      )}
    </>
  );
}
