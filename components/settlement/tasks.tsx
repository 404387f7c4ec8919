import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Card } from '../ui/card';
import { Link } from '../ui/link';
import { Empty } from '../ui/status';

export interface Task {
  href: string;
  title: string;
  /** Such as a deadline, or a countdown. */
  note?: ReactNode;
  urgent?: boolean;
}

/** The top of every home page: what needs this user now. */
export async function Tasks({ tasks }: { tasks: Task[] }) {
  const { t } = await getLanguage();
  return (
    <Card title={t('settlement.home.needs')} flush>
      {tasks.length === 0 && <Empty>{t('settlement.home.nothing')}</Empty>}
      <ul className="divide-y divide-line">
        {tasks.map(({ href, title, note, urgent }) => (
          <li key={href + title}>
            <Link href={href} className="flex items-center gap-3 px-4 py-3 -outline-offset-2 hover:bg-canvas">
              <span aria-hidden className={`size-2 shrink-0 rounded-full ${urgent ? 'bg-bad' : 'bg-accent'}`} />
              <span className="flex-1">
                <span className="block font-medium first-letter:uppercase">{title}</span>
                <span className={urgent ? 'text-bad' : 'text-muted'}>{note}</span>
              </span>
              <ChevronRight aria-hidden className="size-4 text-muted" />
            </Link>
          </li>
        ))}
      </ul>
    </Card>
  );
}
