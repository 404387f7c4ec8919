import { useLayoutEffect, useRef, useState, type ClipboardEvent, type KeyboardEvent, type RefObject } from 'react';
import type { Keystroke } from './movement';
import { MAX_CELL_LENGTH } from './numbers';

interface Props {
  label: string;
  shown: string;
  readOnly: boolean;
  invalid: boolean;
  describedBy: string;
  /** Set by the grid when this cell is to take the focus as it appears. */
  wantsFocusRef: RefObject<boolean>;
  /** `everywhere` is Ctrl+Enter: the whole selection takes the text. */
  onEnter(text: string, everywhere: boolean): void;
  /** Answers whether the grid used the key. */
  onKey(stroke: Keystroke): boolean;
  onCopy(cut: boolean): string;
  onPaste(text: string): void;
}

const LEAVING = /^(Enter|Tab|Arrow|Page)/;

/**
 * The cursor's cell is a real input with its text selected, so typing, the clipboard, a phone's keyboard and a screen
 * reader all work as they do anywhere. What is being typed stays in here, and does not draw the grid again.
 */
export function CellInput({ label, shown, readOnly, invalid, describedBy, wantsFocusRef, ...on }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string | null>(null);
  // After F2 or a double click, the side arrows move within the text.
  const [amending, setAmending] = useState(false);

  useLayoutEffect(() => {
    if (wantsFocusRef.current) input.current?.focus({ preventScroll: true });
    wantsFocusRef.current = false;
    if (typed === null && document.activeElement === input.current) input.current?.select();
  });

  function finish(keep: boolean, everywhere = false) {
    if (keep && typed !== null) on.onEnter(typed, everywhere);
    setTyped(null);
    setAmending(false);
  }

  function amend() {
    if (readOnly) return;
    setTyped(typed ?? shown);
    setAmending(true);
    input.current?.setSelectionRange(MAX_CELL_LENGTH, MAX_CELL_LENGTH);
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key, shiftKey: shift } = event;
    const control = event.ctrlKey || event.metaKey;
    if (event.nativeEvent.isComposing || event.altKey) return;
    if (key === 'F2') return amend();
    if (typed !== null) {
      if (key === 'Escape' || (control && key === 'z')) {
        event.preventDefault();
        return finish(false);
      }
      if (control && (key === 'Enter' || key === 'd')) {
        event.preventDefault();
        finish(true, key === 'Enter');
        return key === 'd' ? on.onKey({ key, control }) : undefined;
      }
      if (!LEAVING.test(key) || (amending && /Left|Right/.test(key))) return;
      finish(true);
    }
    if (on.onKey({ key, shift, control })) event.preventDefault();
  }

  function copy(event: ClipboardEvent, cut: boolean) {
    if (typed !== null) return;
    event.preventDefault();
    event.clipboardData.setData('text/plain', on.onCopy(cut));
  }

  return (
    <input
      ref={input}
      aria-label={label}
      aria-invalid={invalid || undefined}
      aria-describedby={describedBy}
      inputMode="decimal"
      autoComplete="off"
      maxLength={MAX_CELL_LENGTH}
      readOnly={readOnly}
      value={typed ?? shown}
      onChange={(event) => setTyped(event.target.value)}
      onFocus={(event) => event.target.select()}
      onMouseDown={(event) => typed !== null && event.stopPropagation()}
      onBlur={() => finish(true)}
      onDoubleClick={amend}
      onKeyDown={onKeyDown}
      onCopy={(event) => copy(event, false)}
      onCut={(event) => copy(event, true)}
      onPaste={(event) => {
        const text = event.clipboardData.getData('text/plain');
        if (typed !== null && !/[\t\n]/.test(text)) return;
        event.preventDefault();
        finish(false);
        if (text !== '') on.onPaste(text);
      }}
      className={`absolute inset-0 size-full px-2 text-right -outline-offset-2 outline-accent focus:outline-2 ${typed === null ? 'cursor-cell text-transparent caret-transparent selection:bg-transparent selection:text-transparent' : 'bg-white text-ink'}`}
    />
  );
}
