import { useImperativeHandle, useRef, useState, type MouseEvent, type Ref } from 'react';
import { only, within, type Position, type Selection, type Sheet } from './model';

export interface GridHandle {
  /** Puts the cursor on a cell. */
  goTo(column: string, row: number): void;
}

/** The selection, the mouse that changes it, and the focus and scrolling that follow it. */
export function useSelection(sheet: Sheet, handle?: Ref<GridHandle>) {
  const tableRef = useRef<HTMLTableElement>(null);
  const wantsFocusRef = useRef(false);
  const dragging = useRef(false);
  const firstOpenRow = sheet.rows.findIndex(({ locked }) => !locked);
  const [chosen, setChosen] = useState(only({ row: firstOpenRow, column: 0 }));
  const selection = { anchor: within(sheet, chosen.anchor), reach: within(sheet, chosen.reach) };

  function select(next: Selection, show: Position | null = next.reach) {
    wantsFocusRef.current = true;
    setChosen({ ...next });
    const cell = show && tableRef.current?.querySelector(`[data-row="${show.row}"][data-column="${show.column}"]`);
    cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  useImperativeHandle(handle, () => ({
    goTo: (key, row) => select(only({ row, column: sheet.columns.findIndex((column) => column.key === key) })),
  }));

  /** A cell, or the whole row or column of a heading. */
  function pointedAt({ target }: MouseEvent): Selection | undefined {
    const element = (target as Element).closest<HTMLElement>('button, [data-row], [data-column]');
    const { row, column } = element?.dataset ?? {};
    if (row === undefined && column === undefined) return undefined;
    return {
      anchor: { row: Number(row ?? Math.max(0, firstOpenRow)), column: Number(column ?? 0) },
      reach: { row: Number(row ?? sheet.rows.length - 1), column: Number(column ?? sheet.columns.length - 1) },
    };
  }

  const mouse = {
    onMouseDown(event: MouseEvent) {
      const pointed = pointedAt(event);
      if (!pointed || event.button !== 0) return;
      event.preventDefault();
      // Leaving the input is what enters a half-typed value.
      tableRef.current?.querySelector('input')?.blur();
      dragging.current = true;
      select(event.shiftKey ? { anchor: selection.anchor, reach: pointed.reach } : pointed, null);
    },
    onMouseMove(event: MouseEvent) {
      dragging.current &&= event.buttons === 1;
      const pointed = dragging.current && pointedAt(event);
      if (pointed && (pointed.reach.row !== selection.reach.row || pointed.reach.column !== selection.reach.column))
        setChosen({ anchor: selection.anchor, reach: pointed.reach });
    },
  };
  return { selection, select, mouse, tableRef, wantsFocusRef };
}
