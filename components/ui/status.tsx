import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const TONES = {
  neutral: { colours: 'bg-canvas text-muted ring-line', Icon: Info },
  info: { colours: 'bg-accent-soft text-accent-strong ring-accent/20', Icon: Info },
  good: { colours: 'bg-good-soft text-good ring-good/20', Icon: CircleCheck },
  warn: { colours: 'bg-warn-soft text-warn ring-warn/20', Icon: TriangleAlert },
  bad: { colours: 'bg-bad-soft text-bad ring-bad/20', Icon: CircleAlert },
};

export type Tone = keyof typeof TONES;

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }) {
  const shape =
    'inline-flex items-center rounded px-1.5 py-0.5 text-xs font-medium whitespace-nowrap ring-1 ring-inset';
  return <span className={`${shape} ${TONES[tone].colours}`}>{children}</span>;
}

interface NoticeProps {
  tone?: Tone;
  title?: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone = 'info', title, action, children }: NoticeProps) {
  const { colours, Icon } = TONES[tone];
  return (
    <div
      role={tone === 'bad' ? 'alert' : 'status'}
      className={`flex flex-wrap items-center gap-3 rounded-lg px-4 py-3 ring-1 ring-inset ${colours}`}
    >
      <div className="flex min-w-0 flex-1 basis-56 gap-2.5">
        <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
        <div className="min-w-0 space-y-1 wrap-anywhere">
          {title && <p className="font-semibold">{title}</p>}
          {children && <div>{children}</div>}
        </div>
      </div>
      {action}
    </div>
  );
}

/** In place of a list that has nothing in it. Say what to do next. */
export function Empty({ action, children }: { action?: ReactNode; children: ReactNode }) {
  return (
    <div className="flex flex-col items-center gap-3 px-4 py-10 text-center">
      <p className="max-w-lg text-muted">{children}</p>
      {action}
    </div>
  );
}
