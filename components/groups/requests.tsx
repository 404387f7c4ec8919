import { summaryValues } from '@/lib/market/groups/announce';
import type { GroupRequest } from '@/lib/market/groups/requests';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { Link } from '../ui/link';
import { Badge, type Tone } from '../ui/status';
import { Aside, Table } from '../ui/table';

const TONES: Record<GroupRequest['status'], Tone> = {
  inviting: 'warn',
  signing: 'warn',
  submitted: 'info',
  confirmed: 'good',
  declined: 'bad',
  refused: 'bad',
  withdrawn: 'neutral',
};

export const summaryOf = (request: GroupRequest, { t }: Language): string =>
  t(`groups.summary.${request.kind}`, summaryValues(request));

export async function RequestBadge({ status }: Pick<GroupRequest, 'status'>) {
  return <Badge tone={TONES[status]}>{(await getLanguage()).t(`groups.request.status.${status}`)}</Badge>;
}

interface Props {
  caption: string;
  requests: GroupRequest[];
  /** The page that the requests' own pages are under. */
  base: string;
  empty?: string;
}

export async function RequestsTable({ caption, requests, base, empty }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  return (
    <Table
      caption={caption}
      rows={requests}
      empty={empty}
      columns={[
        {
          heading: t('groups.request.title'),
          cell: (request) => (
            <>
              <Link href={`${base}/requests/${request.id}`}>{summaryOf(request, language)}</Link>
              <Aside>{request.groupName}</Aside>
            </>
          ),
        },
        {
          heading: t('groups.request.day'),
          cell: ({ effectiveOn, wishedOn }) => (
            <>
              {format.day(effectiveOn ?? wishedOn)}
              {!effectiveOn && <Aside>{t('groups.request.wished')}</Aside>}
            </>
          ),
        },
        {
          heading: t('common.status'),
          cell: ({ status, awaited }) => (
            <>
              <RequestBadge status={status} />
              {awaited.length > 0 && <Aside>{t('groups.request.waitsFor', { parties: awaited.join(', ') })}</Aside>}
            </>
          ),
        },
      ]}
    />
  );
}
