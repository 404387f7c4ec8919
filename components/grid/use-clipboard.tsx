import { useState, type ReactNode } from 'react';
import { grid } from '@/lib/platform/i18n/messages/nominate/grid';
import { useMessages } from '../live/use-messages';
import { Button } from '../ui/button';
import { Notice } from '../ui/status';
import { useWords } from '../ui/words';
import { copyArea } from './edits';
import type { Area, GridValues, Sheet } from './model';
import { markOf, showCell, type DecimalMark } from './numbers';
import { pasteBlock, type Paste } from './paste';

/** What a grid last put on the clipboard. Its decimal mark is known, so pasting it back needs no question. */
let copied: { text: string; mark: DecimalMark } | undefined;

interface Clipboard {
  copy(): string;
  paste(text: string): void;
  dismiss(): void;
  /** What the last paste did. */
  report: string;
  /** Why it did nothing, or the question that it needs answered. */
  notice: ReactNode;
}

export function useClipboard(sheet: Sheet, area: Area, onPasted: (values: GridValues, area: Area) => void): Clipboard {
  const say = useMessages(grid);
  const { locale, cancel } = useWords();
  const own = markOf(locale);
  const [last, setLast] = useState<{ text: string; result: Paste } | null>(null);
  const dismiss = () => setLast(null);

  function paste(text: string, mark = copied?.text === text.replaceAll('\r', '') ? copied.mark : undefined) {
    const result = pasteBlock(sheet, area, text, mark);
    setLast({ text, result });
    if (result.outcome === 'pasted') onPasted(result.values, result.area);
  }

  function copy() {
    const text = copyArea(sheet, area, own);
    remember(text, own);
    return text;
  }

  const clipboard = { copy, paste, dismiss, report: '', notice: null };
  if (!last) return clipboard;
  const { text, result } = last;
  if (result.outcome === 'pasted') {
    const { top, bottom, left, right } = result.area;
    const [rows, all] = [bottom - top + 1, sheet.rows.length];
    const parts = [
      say('pasted', { rows, columns: right - left + 1 }),
      result.heading && say('pastedHeading'),
      result.labels && say('pastedLabels'),
      result.locked > 0 && say('pastedLocked', { count: result.locked }),
    ];
    // Such as 24 hours on the day that has 25.
    const short = top === 0 && rows < all && (rows >= all * 0.9 || rows * 4 === all);
    const notice = short && <Notice tone="warn">{`${parts[0]} ${say('pastedShort', { rows: all })}`}</Notice>;
    return { ...clipboard, report: parts.filter(Boolean).join(' '), notice };
  }
  if (result.outcome !== 'ambiguous') {
    const { outcome, ...values } = result;
    return { ...clipboard, notice: <Notice tone="bad">{say(outcome, values)}</Notice> };
  }
  const [used, other] = result.value.includes(',') ? ([',', '.'] as const) : (['.', ','] as const);
  const about = showCell(result.value.replace(',', '.').slice(0, -2), own);
  const answers = (
    <div className="flex flex-wrap gap-2">
      <Button small autoFocus onClick={() => paste(text, used)}>
        {say('asDecimal', { about })}
      </Button>
      <Button small onClick={() => paste(text, other)}>
        {say('asThousands', { whole: result.value.replace(used, '') })}
      </Button>
      <Button small onClick={dismiss}>
        {cancel}
      </Button>
    </div>
  );
  return { ...clipboard, notice: <Notice tone="warn" title={say('ask', { value: result.value })} action={answers} /> };
}

function remember(text: string, mark: DecimalMark): void {
  copied = { text, mark };
}
