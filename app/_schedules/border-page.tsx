import { load, userMay } from '@/app/_lib/caller';
import { type RouteProps } from '@/app/_lib/page-props';
import { GridField } from '@/components/grid/grid-field';
import type { GridColumn } from '@/components/grid/model';
import { PeriodGrid } from '@/components/grid/period-grid';
import { exactInstant, periodLabels } from '@/components/nominate/periods';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { Empty } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { keysOf, linesOf, minutesOf, mwhOf, mwValues, type Lines } from '@/lib/engine/schedules/lines';
import { MAX_MW, nameOf } from '@/lib/engine/schedules/schedule';
import { getBorderDay } from '@/lib/market/schedules/read-border';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { enterBorderValuesAction } from './actions';
import { boardHref, type Board } from './paths';

export async function BorderDayPage({ base, ...props }: RouteProps<'day' | 'code'> & { base: Board }) {
  const { t, format } = await getLanguage();
  const params = await props.params;
  const view = await load(getBorderDay, { day: params.day, border: params.code });
  const { day, border, facts, gates, versions } = view;
  const nominated = linesOf(view.theirs);
  const keys = keysOf(nominated, facts.inForce, facts.confirmed).sort();
  const minutes = minutesOf([nominated, facts.inForce, facts.confirmed].flatMap((lines) => Object.values(lines)));
  const { process, firstOpen } = view.opening[minutes];
  const editable = process !== null && (await userMay('schedules.manage'));

  const rows = periodLabels(day, minutes, format).map((label, index) => ({
    label,
    locked: editable && index < firstOpen,
  }));
  const cellsOf = (lines: Lines, key: string) => (lines[key] ? mwValues(lines[key], minutes) : rows.map(() => '0'));
  const columns = keys.flatMap((key): GridColumn[] => {
    const heading = `${t(`schedules.kind.${nameOf(key).kind}`)}, ${nameOf(key).counterparty}`;
    const shown = (name: 'nominated' | 'neighbour' | 'confirmed', lines: Lines): GridColumn => ({
      key: `${name} ${key}`,
      heading,
      note: t(`schedules.border.${name}`),
      cells: cellsOf(lines, key),
      total: mwhOf(lines[key] ?? []),
    });
    return [
      shown('nominated', nominated),
      editable
        ? {
            key,
            heading,
            note: t('schedules.border.neighbour'),
            max: MAX_MW,
            total: minutes === 60 ? 'sum' : undefined,
          }
        : shown('neighbour', facts.inForce),
      ...(gates.matched ? [shown('confirmed', facts.confirmed)] : []),
    ];
  });
  const marks = keys.flatMap((key) => {
    const theirs = cellsOf(facts.inForce, key);
    const message = t('schedules.board.standing.mismatch');
    return cellsOf(nominated, key).flatMap((mw, row) =>
      mw === theirs[row] ? [] : [{ column: `nominated ${key}`, row, tone: 'warn' as const, message }],
    );
  });
  const grid = {
    caption: t('schedules.border.flows'),
    rowHeading: t('nominate.editor.rowHeading'),
    totalHeading: t('nominate.editor.totalHeading'),
    rows,
    columns,
    marks,
  };

  return (
    <>
      <PageHeader
        title={`${border.home.code}–${border.code}, ${border.neighbour.name}`}
        lead={t('schedules.border.lead', { home: border.home.code })}
        trail={[{ href: boardHref(base, day), label: t('schedules.board.title', { day: format.day(day) }) }]}
      />
      <Card title={grid.caption}>
        {keys.length === 0 && <Empty>{t('schedules.border.empty')}</Empty>}
        {keys.length > 0 && !editable && <PeriodGrid {...grid} />}
        {keys.length > 0 && editable && (
          <Form
            action={enterBorderValuesAction}
            hidden={{ day, border: border.code, minutes: String(minutes), basedOn: String(versions.length) }}
            submit={t('schedules.border.enter')}
          >
            <GridField
              key={`${versions.length} ${minutes} ${keys.join()}`}
              name="values"
              defaultValues={Object.fromEntries(keys.map((key) => [key, cellsOf(facts.inForce, key)]))}
              {...grid}
            />
            <TextField
              name="reason"
              label={t('schedules.reason')}
              hint={t('schedules.border.reasonHint')}
              maxLength={500}
              autoComplete="off"
            />
          </Form>
        )}
      </Card>
      {versions.length > 0 && (
        <Card title={t('schedules.border.versions')} flush>
          <Table
            caption={t('schedules.border.versions')}
            rows={versions}
            columns={[
              { heading: t('schedules.border.version'), cell: ({ version }) => version },
              { heading: t('nominate.day.received'), cell: ({ receivedAt }) => exactInstant(receivedAt, format) },
              { heading: t('nominate.day.channel'), cell: ({ channel }) => t(`schedules.channel.${channel}`) },
              { heading: t('nominate.day.sender'), cell: ({ senderName }) => senderName ?? t('common.system') },
              {
                heading: t('schedules.reason'),
                cell: ({ reason }) => <span className="wrap-anywhere">{reason ?? '–'}</span>,
              },
            ]}
          />
        </Card>
      )}
    </>
  );
}
