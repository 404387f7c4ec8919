export interface History<State> {
  past: readonly State[];
  present: State;
  future: readonly State[];
}

export const MAX_UNDO_STEPS = 200;

export const startHistory = <State>(present: State): History<State> => ({ past: [], present, future: [] });

export const record = <State>(history: History<State>, present: State): History<State> =>
  present === history.present
    ? history
    : { past: [...history.past, history.present].slice(-MAX_UNDO_STEPS), present, future: [] };

export function undo<State>(history: History<State>): History<State> {
  const present = history.past.at(-1);
  if (present === undefined) return history;
  return { past: history.past.slice(0, -1), present, future: [history.present, ...history.future] };
}

export function redo<State>(history: History<State>): History<State> {
  const [present, ...future] = history.future;
  return present === undefined ? history : { past: [...history.past, history.present], present, future };
}
