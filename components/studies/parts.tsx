import type { TextTable } from '@/lib/formats/calc/calculation';
import { INKS, type Drawing, type Shape } from '@/lib/formats/drawing';
import { studyPeriod } from '@/lib/formats/grid/study-facts';
import type { Standing, StudyRow } from '@/lib/market/studies/read-studies';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Link } from '../ui/link';
import { Badge, type Tone } from '../ui/status';
import { Aside, Table } from '../ui/table';

function ShapeView({ shape }: { shape: Shape }) {
  const ink = INKS[shape.ink];
  if (shape.kind === 'text') {
    const { x, y, size, bold, anchor, text } = shape;
    return (
      <text x={x} y={y} fontSize={size} fontWeight={bold ? 600 : 400} textAnchor={anchor} fill={ink}>
        {text}
      </text>
    );
  }
  const points = shape.points.map((point) => point.map((part) => part.toFixed(1)).join()).join(' ');
  if (shape.kind === 'area') return <polygon points={points} fill={ink} />;
  return (
    <polyline
      points={points}
      fill="none"
      stroke={ink}
      strokeWidth={shape.width}
      strokeDasharray={shape.dashed ? '5 4' : undefined}
    />
  );
}

export function DrawingView({ drawing: { label, width, height, shapes } }: { drawing: Drawing }) {
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${width} ${height}`}
      className="mx-auto w-full max-w-2xl tabular-nums"
    >
      {shapes.map((shape, index) => (
        <ShapeView key={index} shape={shape} />
      ))}
    </svg>
  );
}

/** The same table that the command and the PDF print. */
export function TextTableView({ table: { title, headings, labels, rows } }: { table: TextTable }) {
  const columns = headings.map((heading, at) => ({ heading, numeric: at >= labels, cell: (row: string[]) => row[at] }));
  return <Table caption={title} rows={rows} columns={columns} />;
}

const TONES: Record<Standing, Tone> = {
  ...{ queued: 'neutral', running: 'info', cancelled: 'neutral', failed: 'bad' },
  ...{ insecure: 'warn', unsolved: 'warn', apart: 'warn', ready: 'info', proposed: 'info', answered: 'good' },
};

export async function StandingBadge({ standing }: { standing: Standing }) {
  const { t } = await getLanguage();
  return <Badge tone={TONES[standing]}>{t(`studies.standing.${standing}`)}</Badge>;
}

export async function StudyTable({ rows, withModel }: { rows: StudyRow[]; withModel?: boolean }) {
  const language = await getLanguage();
  const { t, format } = language;
  return (
    <Table
      caption={t('studies.list.title')}
      rows={rows}
      empty={t('studies.list.empty')}
      columns={[
        {
          heading: t('studies.list.title'),
          cell: ({ id, number, note }) => (
            <>
              <Link href={`/operator/studies/${id}`}>{t('studies.list.name', { number: String(number) })}</Link>
              {note && <Aside>{note}</Aside>}
            </>
          ),
        },
        { heading: t('capacity.border'), cell: ({ border }) => <span className="whitespace-nowrap">{border}</span> },
        { heading: t('common.period'), cell: (row) => studyPeriod(row, language) },
        !!withModel && { heading: t('studies.model.one'), cell: ({ model }) => model },
        ...(['export', 'import'] as const).map((flow) => ({
          heading: t(`studies.list.${flow}`),
          numeric: true,
          cell: ({ ntcMw }: StudyRow) => (ntcMw ? format.number(ntcMw[flow]) : '–'),
        })),
        { heading: t('common.status'), cell: ({ standing }) => <StandingBadge standing={standing} /> },
      ]}
    />
  );
}
