'use client';

import { ArrowDownToLine, Redo2, Undo2 } from 'lucide-react';
import { useId, useRef, type ReactNode, type Ref } from 'react';
import { grid } from '@/lib/platform/i18n/messages/nominate/grid';
import { useMessages } from '../live/use-messages';
import { Button } from '../ui/button';
import { useWords } from '../ui/words';
import { CellInput } from './cell-input';
import { viewsOf } from './cell-views';
import { fillArea, fillDown } from './edits';
import { GridFoot, GridHead, nameOf } from './grid-edges';
import { GridLine } from './grid-line';
import { areaOf, cellAt, isEditable, only, positionsIn, type GridMark, type GridValues, type Sheet } from './model';
import { move, type Keystroke } from './movement';
import { markOf, readTyped, showCell, sumCells } from './numbers';
import { useClipboard } from './use-clipboard';
import { useSelection, type GridHandle } from './use-selection';

export interface PeriodGridProps extends Omit<Sheet, 'values'> {
  /** Read out, not shown. */
  caption: string;
  values?: GridValues;
  /** Without it the grid is only to read, select and copy. */
  onChange?: (values: GridValues) => void;
  history?: { undo?: () => void; redo?: () => void };
  marks?: readonly GridMark[];
  /** Above the rows' labels, and beside the totals. */
  rowHeading?: string;
  totalHeading?: string;
  /** More buttons, before undo and redo. */
  tools?: ReactNode;
  onRemoveColumn?: (key: string) => void;
  ref?: Ref<GridHandle>;
}

/** Rows of periods and columns of numbers, worked as a spreadsheet is. */
export function PeriodGrid({
  rows,
  columns,
  values = {},
  onChange,
  history,
  marks = [],
  ref,
  ...props
}: PeriodGridProps) {
  const say = useMessages(grid);
  const mark = markOf(useWords().locale);
  const statusId = useId();
  const sheet = { rows, columns, values };
  const { selection, select, mouse, tableRef, wantsFocusRef } = useSelection(sheet, ref);
  const { anchor } = selection;
  const area = areaOf(selection);
  const many = area.top < area.bottom || area.left < area.right;
  const tabLeaves = useRef(false);
  // One key can enter a value and then fill it down, before the grid is drawn again.
  const entered = useRef<{ over: GridValues; values: GridValues }>(null);

  const clipboard = useClipboard(sheet, area, (pasted, { top, left, bottom, right }) => {
    if (pasted !== values) onChange?.(pasted);
    select({ anchor: { row: top, column: left }, reach: { row: bottom, column: right } }, null);
  });

  function change(next: GridValues) {
    clipboard.dismiss();
    if (next !== values) onChange?.(next);
  }

  function onEnter(text: string, everywhere: boolean) {
    const next = fillArea(sheet, everywhere ? area : areaOf(only(anchor)), readTyped(text, mark));
    entered.current = { over: values, values: next };
    queueMicrotask(() => (entered.current = null));
    change(next);
  }

  function fill() {
    change(fillDown({ ...sheet, values: entered.current?.over === values ? entered.current.values : values }, area));
  }

  function onKey(stroke: Keystroke): boolean {
    const { key, control, shift } = stroke;
    const leaving = key === 'Tab' && (tabLeaves.current || !onChange);
    if (key !== 'Shift') tabLeaves.current = key === 'Escape';
    if (leaving) return false;
    const command = control ? key.toLowerCase() : key;
    const moved = move(sheet, selection, stroke);
    if (moved) select(moved, control && command === 'a' ? null : moved.reach);
    else if (key === 'Delete' || key === 'Backspace') change(fillArea(sheet, area, ''));
    else if (control && command === 'd') fill();
    else if (control && (command === 'z' || command === 'y')) {
      clipboard.dismiss();
      (command === 'y' || shift ? history?.redo : history?.undo)?.();
    } else return false;
    return true;
  }

  const views = viewsOf(sheet, { marks, mark, say, editing: !!onChange, selected: many ? area : null });
  const [current, currentColumn] = [views[anchor.row]?.[anchor.column], columns[anchor.column]];
  const place = currentColumn ? `${nameOf(currentColumn)}, ${rows[anchor.row]?.label}` : '';
  const input = current && (
    <CellInput
      label={place}
      shown={current.text}
      readOnly={!onChange || !isEditable(sheet, anchor)}
      invalid={current.look === 'bad'}
      describedBy={statusId}
      wantsFocusRef={wantsFocusRef}
      onEnter={onEnter}
      onKey={onKey}
      onPaste={(text) => onChange && clipboard.paste(text)}
      onCopy={(cut) => {
        if (cut) change(fillArea(sheet, area, ''));
        return clipboard.copy();
      }}
    />
  );
  const chosen = many ? positionsIn(area).map((position) => cellAt(sheet, position)) : [];
  const { onRemoveColumn } = props;

  return (
    <div className="min-w-0 space-y-2">
      {(onChange || props.tools) && (
        <div className="flex flex-wrap items-center gap-2">
          {props.tools}
          {onChange && (
            <div className="ml-auto flex gap-1">
              <Button small look="quiet" onClick={fill}>
                <ArrowDownToLine aria-hidden />
                {say('fill')}
              </Button>
              <Button small look="quiet" disabled={!history?.undo} onClick={history?.undo}>
                <Undo2 aria-hidden />
                {say('undo')}
              </Button>
              <Button small look="quiet" disabled={!history?.redo} onClick={history?.redo}>
                <Redo2 aria-hidden />
                {say('redo')}
              </Button>
            </div>
          )}
        </div>
      )}
      {clipboard.notice}
      <div
        className="isolate max-h-[max(24rem,calc(100vh-9rem))] overflow-auto rounded-md border border-line bg-white"
        style={{ maxWidth: `${10 + columns.length * 16}rem` }}
      >
        <table
          ref={tableRef}
          role="grid"
          aria-label={props.caption}
          aria-multiselectable
          aria-readonly={!onChange}
          className="w-full border-separate border-spacing-0 tabular-nums select-none"
          {...mouse}
        >
          <GridHead
            corner={props.rowHeading ?? say('period')}
            columns={columns}
            remove={
              onRemoveColumn && { label: (column) => say('remove', { column: nameOf(column) }), run: onRemoveColumn }
            }
          />
          <tbody>
            {rows.map(({ label, locked }, row) => (
              <GridLine
                key={row}
                row={row}
                label={label}
                locked={locked ? say('locked') : undefined}
                cells={views[row] ?? []}
                cursor={row === anchor.row ? { column: anchor.column, input } : undefined}
              />
            ))}
          </tbody>
          <GridFoot label={props.totalHeading ?? say('total')} sheet={sheet} mark={mark} />
        </table>
      </div>
      <div className="flex min-h-4 justify-between gap-4 text-xs text-muted">
        <p id={statusId} aria-live="polite">
          {clipboard.report && <span className="mr-2 font-medium text-ink">{clipboard.report}</span>}
          {current?.message ? (
            <span className="font-medium text-ink">{`${place}: ${current.message}`}</span>
          ) : (
            onChange && !clipboard.report && say(current?.look === 'locked' ? 'lockedCell' : 'keys')
          )}
        </p>
        {many && (
          <p className="whitespace-nowrap tabular-nums">
            {say('selected', { count: chosen.length, sum: showCell(sumCells(chosen), mark) })}
          </p>
        )}
      </div>
    </div>
  );
}
