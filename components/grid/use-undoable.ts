import { useCallback, useState } from 'react';
import { record, redo, startHistory, undo } from './history';

export interface Undoable<State> {
  value: State;
  /** One step, which can be undone. */
  set(value: State): void;
  /** Starts again, with nothing to undo. */
  reset(value: State): void;
  /** Absent while there is nothing to undo. */
  undo?: () => void;
  redo?: () => void;
}

export function useUndoable<State>(initial: State | (() => State)): Undoable<State> {
  const [history, setHistory] = useState(() => startHistory(initial instanceof Function ? initial() : initial));
  return {
    value: history.present,
    set: useCallback((value) => setHistory((current) => record(current, value)), []),
    reset: useCallback((value) => setHistory(startHistory(value)), []),
    undo: history.past.length > 0 ? () => setHistory(undo) : undefined,
    redo: history.future.length > 0 ? () => setHistory(redo) : undefined,
  };
}
