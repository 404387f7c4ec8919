import { GateClock } from '@/components/nominate/gate-clock';
import { Badge } from '@/components/ui/status';
import { Aside, Table, type Column } from '@/components/ui/table';
import { DAY_MS } from '@/lib/engine/time/days';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import type { DayLine } from './load-days';

function Nominated({ line, language: { t, format } }: { line: DayLine; language: Language }) {
  const { inForce, drafted, planned, refused, opening } = line;
  return (
    <>
      <span className="flex flex-wrap gap-1">
        {inForce ? (
          <Badge tone="good">{t('nominate.editor.inForce', { version: inForce.version })}</Badge>
        ) : refused ? (
          <Badge tone="bad">{t('nominate.overview.standingRefused')}</Badge>
        ) : planned ? (
          <Badge tone="info">{t('nominate.overview.planned', { name: planned })}</Badge>
        ) : (
          <Badge tone={opening.phase === 'dayAhead' ? 'warn' : 'neutral'}>{t('nominate.editor.noVersion')}</Badge>
        )}
        {drafted && <Badge tone="warn">{t('nominate.overview.drafted')}</Badge>}
      </span>
      {inForce && (
        <Aside>{`${t(`schedules.channel.${inForce.channel}`)}, ${format.instant(inForce.receivedAt)}`}</Aside>
      )}
    </>
  );
}

function Matching({ line, language: { t } }: { line: DayLine; language: Language }) {
  const { inForce, confirmed, cuts, openMismatches, awaited, unbalanced, gates } = line;
  const waiting = !gates.matched && awaited > 0;
  return (
    <span className="flex flex-wrap gap-1">
      {confirmed && (
        <Badge tone={cuts > 0 ? 'warn' : 'good'}>{t(`nominate.overview.${cuts > 0 ? 'cut' : 'confirmed'}`)}</Badge>
      )}
      {openMismatches > 0 && <Badge tone="bad">{t('nominate.overview.mismatches', { count: openMismatches })}</Badge>}
      {waiting && <Badge>{t('nominate.overview.awaited', { count: awaited })}</Badge>}
      {inForce && !confirmed && !waiting && line.mismatches === 0 && (
        <Badge tone="good">{t('nominate.overview.matched')}</Badge>
      )}
      {unbalanced && <Badge tone="warn">{t('nominate.editor.unbalanced')}</Badge>}
    </span>
  );
}

interface Props {
  caption: string;
  lines: DayLine[];
  /** The first column: what tells the lines apart. */
  lead: Column<DayLine>;
  withGate?: boolean;
}

export async function DaysTable({ caption, lines, lead, withGate = false }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  return (
    <Table
      caption={caption}
      rows={lines}
      columns={[
        lead,
        withGate && {
          heading: t('nominate.overview.gate'),
          cell: ({ gates, now, opening }) =>
            opening.phase === 'notOpen' && gates.dayAhead.opens - now.getTime() > DAY_MS ? (
              <span className="text-muted">{t('schedules.phase.notOpen')}</span>
            ) : (
              <span className={opening.phase === 'closed' ? 'text-muted' : undefined}>
                <GateClock gates={gates} now={now} />
              </span>
            ),
        },
        { heading: t('nominate.overview.schedule'), cell: (line) => <Nominated line={line} language={language} /> },
        { heading: t('nominate.overview.matching'), cell: (line) => <Matching line={line} language={language} /> },
        {
          heading: t('nominate.overview.volume'),
          numeric: true,
          cell: ({ inForce, volumeMwh }) => inForce && format.number(volumeMwh, 3),
        },
      ]}
    />
  );
}
