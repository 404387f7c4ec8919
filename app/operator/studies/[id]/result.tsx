import { DrawingView, TextTableView } from '@/components/studies/parts';
import { Card, Split, Stack } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import type { Sides } from '@/lib/engine/grid/study/elements';
import type { TextTable } from '@/lib/formats/calc/calculation';
import { borderDiagram } from '@/lib/formats/grid/border-diagram';
import { curveTable, loadingChart } from '@/lib/formats/grid/loading-chart';
import { choiceTables, studyFacts, studyLists, type StudyData } from '@/lib/formats/grid/study-facts';
import { describeIslanding, describeLimit, directionTables, type Direction } from '@/lib/formats/grid/wording';
import { getLanguage } from '@/lib/platform/i18n/request-language';

function Folded({ table, open }: { table: TextTable; open?: boolean }) {
  return (
    <details open={open} className="border-t border-line">
      <summary className="px-4 py-2.5 font-medium">{table.title}</summary>
      <TextTableView table={table} />
    </details>
  );
}

export async function DirectionCard({ direction, sides }: { direction: Direction; sides: Sides }) {
  const language = await getLanguage();
  return (
    <Card flush title={direction.name} lead={describeLimit(direction, language.t)}>
      <div className="grid items-start gap-6 p-4 xl:grid-cols-2">
        <DrawingView drawing={loadingChart(direction, language)} />
        <DrawingView drawing={borderDiagram(direction, sides, language)} />
      </div>
      <Folded table={curveTable(direction, language)} />
      {directionTables(direction, language).map((table) => (
        <Folded key={table.title} table={table} open={table.title === language.t('studies.result.excused')} />
      ))}
    </Card>
  );
}

export async function StudyInputs({ study }: { study: StudyData }) {
  const language = await getLanguage();
  const { t } = language;
  return (
    <Split>
      <Stack>
        <Card title={t('studies.form.elements')}>
          {studyLists(study, language).map(({ title, names }, index) => (
            <details key={title} open={index === 0 && names.length > 0}>
              <summary className="min-h-6 font-medium">{title}</summary>
              <p className="mt-1 text-muted wrap-anywhere">{names.join(', ') || '–'}</p>
            </details>
          ))}
          {study.result &&
            describeIslanding(study.result, language).map((text) => (
              <p key={text} className="text-muted">
                {text}
              </p>
            ))}
        </Card>
        {choiceTables(study, language).map((table) => (
          <Card flush key={table.title} title={table.title}>
            <TextTableView table={table} />
          </Card>
        ))}
      </Stack>
      <Card title={t('studies.study.inputs')}>
        <Facts items={studyFacts(study, language).map(([label, value]) => ({ label, value }))} />
      </Card>
    </Split>
  );
}
