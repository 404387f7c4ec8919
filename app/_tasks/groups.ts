import { describeDuty, describeWarning } from '@/components/groups/cascade-card';
import { summaryOf } from '@/components/groups/requests';
import type { Task } from '@/components/settlement/tasks';
import { summaryValues } from '@/lib/market/groups/announce';
import { listCascades, type CascadeItem } from '@/lib/market/groups/cascades';
import { listGroupRequests } from '@/lib/market/groups/read-requests';
import type { GroupRequest } from '@/lib/market/groups/requests';
import { listUploads } from '@/lib/market/uploads/read-uploads';
import type { Language } from '@/lib/platform/i18n/translator';
import { load, requireUser, userMay } from '../_lib/caller';
import { UPLOADS_PATH } from '../_uploads/area';
import type { TaskSources } from './task-sources';

function requestTask(request: GroupRequest, base: string, language: Language): Task {
  const { t, format } = language;
  const step = request.status === 'inviting' ? 'invited' : request.status === 'signing' ? 'sign' : 'submitted';
  return {
    href: `${base}/requests/${request.id}`,
    title: t(`groups.notice.${step}`, summaryValues(request)),
    note: `${summaryOf(request, language)}. ${t('groups.wishedOn')}: ${format.day(request.wishedOn)}`,
  };
}

const cascadeTasks = (cascades: CascadeItem[], href: string, language: Language): Task[] =>
  cascades
    .filter(({ needsAction }) => needsAction)
    .map((cascade) => ({
      href,
      title: language.t('groups.cascades.task', { cascade: cascade.name }),
      note: describeDuty(cascade, language),
    }));

async function unsavedReadings({ t }: Language): Promise<Task[]> {
  const { items } = await load(listUploads, { status: 'ready' });
  return items.map(({ id, file }) => ({
    href: `${UPLOADS_PATH.participant}/${id}`,
    title: t('metering.unsaved'),
    note: file?.name,
  }));
}

export const groupTasks: TaskSources = {
  async participant(language) {
    const party = (await requireUser()).party?.code ?? '';
    const requests = (await userMay('party.manage')) ? await load(listGroupRequests, { status: 'open' }) : [];
    const { items: cascades } = await load(listCascades, {});
    const href = '/portal/group#cascades';
    const warnings = cascades.flatMap(({ name, warnings }) =>
      warnings
        .filter(({ current, sender }) => current && sender !== party)
        .map((warning) => ({
          href,
          title: describeWarning(warning, language),
          note: language.t('groups.cascades.warningAdvice', { cascade: name }),
          urgent: true,
        })),
    );
    return [
      ...warnings,
      ...requests
        .filter(({ awaited }) => awaited.includes(party))
        .map((each) => requestTask(each, '/portal/group', language)),
      ...cascadeTasks(cascades, href, language),
      ...((await userMay('uploads.write')) ? await unsavedReadings(language) : []),
    ];
  },
  async operator(language) {
    const requests = (await userMay('applications.decide'))
      ? await load(listGroupRequests, { status: 'submitted' })
      : [];
    const cascades = (await userMay('registers.write')) ? (await load(listCascades, {})).items : [];
    return [
      ...requests.map((request) => requestTask(request, '/operator/groups', language)),
      ...cascadeTasks(cascades, '/operator/cascades', language),
    ];
  },
};
