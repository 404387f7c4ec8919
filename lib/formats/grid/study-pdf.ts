import { cap } from '@/lib/engine/rules/articles';
import type { Language } from '@/lib/platform/i18n/translator';
import type { TextTable } from '../calc/calculation';
import { heading, note, panel, paragraph, title } from '../pdf/blocks';
import { drawing } from '../pdf/drawing';
import { fields } from '../pdf/fields';
import { keepTogether, type Pdf } from '../pdf/page';
import { figure, label, prose, table } from '../pdf/table';
import { writePdf } from '../pdf/write-pdf';
import { describeArticle } from '../terms';
import { borderDiagram } from './border-diagram';
import { loadingChart } from './loading-chart';
import {
  agreementTable,
  choiceTables,
  studyFacts,
  studyLists,
  studyPeriod,
  studyTitle,
  type FinishedStudy,
} from './study-facts';
import {
  capacityTable,
  describeIslanding,
  describeLimit,
  describeNoCapacity,
  directionsOf,
  directionTables,
  violationTable,
} from './wording';

/** A longer list is in the study's inputs. */
const MAX_NAMES = 150;
/** A direction's heading stays with its limit and its chart. */
const ROOM_FOR_CHART = 290;

function textTable(pdf: Pdf, { title: name, headings, labels, rows }: TextTable): void {
  heading(pdf, name);
  const isLong = (at: number): boolean => rows.some((row) => row[at]!.length > 28);
  const columns = headings.map((text, at) => (at >= labels ? figure : isLong(at) ? prose : label)(text));
  table(
    pdf,
    columns,
    rows.map((cells) => ({ cells })),
  );
}

export function studyPdf(study: FinishedStudy, language: Language): Promise<Uint8Array> {
  const { t, locale } = language;
  const { result, settings, model, entries } = study;
  const name = studyTitle(study, language);
  const frame = {
    ...{ title: name, issuer: t('documents.issuer'), locale, date: study.finishedAt, footer: name },
    stamp: t('studies.study.confidential'),
    pageNumber: (page: number, pages: number) => t('documents.page', { page: `${page}`, pages: `${pages}` }),
  };
  return writePdf(frame, (pdf) => {
    title(pdf, name, studyPeriod(study, language));
    paragraph(pdf, t('studies.study.formula', { article: describeArticle(cap('A1'), language) }));
    const directions = result.status === 'secure' ? directionsOf(result, settings.sides) : [];
    if (result.status === 'secure') textTable(pdf, capacityTable(directions, language));
    else panel(pdf, [{ text: describeNoCapacity(result, language) }], 'warning');
    if (result.status === 'insecure') textTable(pdf, violationTable('violations', result.violations, language));
    if (entries.length > 0) textTable(pdf, agreementTable(study, language));

    heading(pdf, t('studies.study.inputs'));
    fields(pdf, studyFacts(study, language));
    for (const each of choiceTables(study, language)) textTable(pdf, each);
    for (const { title: list, names } of studyLists(study, language)) {
      paragraph(pdf, list);
      if (names.length > 0) note(pdf, names.slice(0, MAX_NAMES).join(', ') + (names.length > MAX_NAMES ? ', …' : ''));
    }
    for (const text of describeIslanding(result, language)) paragraph(pdf, text);
    for (const file of model.files) note(pdf, `${file.name}, SHA-256 ${file.sha256}`);

    for (const direction of directions) {
      keepTogether(pdf, ROOM_FOR_CHART);
      heading(pdf, direction.name);
      panel(pdf, [{ text: describeLimit(direction, t) }]);
      drawing(pdf, loadingChart(direction, language));
      drawing(pdf, borderDiagram(direction, settings.sides, language));
      for (const each of directionTables(direction, language)) textTable(pdf, each);
    }
  });
}
