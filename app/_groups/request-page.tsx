import { load, requireUser, userMay } from '@/app/_lib/caller';
import { SignedCopies } from '@/app/_registrations/signed-copies';
import { RequestBadge, summaryOf } from '@/components/groups/requests';
import { Steps } from '@/components/groups/timeline';
import { AnnexText, SignatureList } from '@/components/registrations/annex-view';
import { DownloadLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Empty, Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { getGroupRequest, type RequestView } from '@/lib/market/groups/read-requests';
import { getRegistration } from '@/lib/market/registrations/read-registrations';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { RequestActions } from './request-actions';

async function Standing({ request: { awaited, effectiveOn, prospect } }: { request: RequestView }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { party } = await requireUser();
  const forAdmin = party && awaited.includes(party.code) && !(await userMay('party.manage'));
  return (
    <>
      {effectiveOn && <Notice tone="good" title={t('applications.form.effective', { day: format.day(effectiveOn) })} />}
      {awaited.length > 0 && (
        <Notice title={t('groups.request.waitsFor', { parties: awaited.join(', ') })}>
          {forAdmin && t('groups.request.adminActs')}
        </Notice>
      )}
      {prospect && prospect.obstacles.length > 0 && (
        <Notice tone="warn" title={t('groups.request.obstacles')}>
          {prospect.obstacles.map((reason, index) => (
            <p key={index}>{describeReason(reason, language)}</p>
          ))}
        </Notice>
      )}
      {prospect && prospect.cascades.length > 0 && (
        <Notice tone="warn">{t('groups.cascades.breaks', { cascades: prospect.cascades.join(', ') })}</Notice>
      )}
    </>
  );
}

async function Outcome({ request: { named, before, after } }: { request: RequestView }) {
  const { t } = await getLanguage();
  const roleOf = (code: string) =>
    code === after.leader
      ? 'registers.groups.leader'
      : after.members.includes(code)
        ? 'registers.groups.member'
        : 'groups.request.outside';
  return (
    <Card flush title={t('groups.request.parties')} lead={after.members.length === 0 && t('groups.request.ends')}>
      <Table
        caption={t('groups.request.parties')}
        rows={named.toSorted((a, b) => Number(b.code === after.leader) - Number(a.code === after.leader))}
        columns={[
          {
            heading: t('common.party'),
            cell: ({ code, name }) => (
              <>
                {code}
                <Aside>{name}</Aside>
              </>
            ),
          },
          {
            heading: t('registers.groups.role'),
            cell: ({ code }) => (
              <>
                {t(roleOf(code))}{' '}
                {before.leader && !before.members.includes(code) && (
                  <Badge tone="info">{t('groups.request.new')}</Badge>
                )}
              </>
            ),
          },
        ]}
      />
    </Card>
  );
}

/** One request, for its parties and for staff. */
export async function RequestPage({ id, trail }: { id: string; trail: { href: string; label: string } }) {
  const language = await getLanguage();
  const { t, format } = language;
  const request = await load(getGroupRequest, { id });
  const form = request.registrationId ? await load(getRegistration, { id: request.registrationId }) : null;
  const annex = t('applications.form.annex', { annex: 'C' });
  const steps = request.events.map(({ kind, party, byName, at, reason }) => ({
    title: t(`groups.request.event.${kind}`, { party: party ?? 'OST' }),
    note: [byName, format.instant(at)].filter(Boolean).join(', '),
    body: reason,
  }));
  return (
    <>
      <PageHeader
        title={request.groupName}
        lead={`${summaryOf(request, language)}. ${t('groups.wishedOn')}: ${format.day(request.wishedOn)}.`}
        trail={[trail]}
        badge={<RequestBadge status={request.status} />}
        actions={request.open && <RequestActions request={request} />}
      />
      <Standing request={request} />
      <Split>
        <Stack>
          <Outcome request={request} />
          {form && (
            <Card
              title={annex}
              lead={form.reference}
              actions={
                <DownloadLink small href={`/files/registrations/${form.id}/pdf`}>
                  PDF
                </DownloadLink>
              }
            >
              <AnnexText content={form.content} />
            </Card>
          )}
          {!form && request.open && (
            <Card flush title={annex}>
              <Empty>{t('groups.request.noForm')}</Empty>
            </Card>
          )}
        </Stack>
        <Stack>
          <Card title={t('groups.request.steps')}>
            <Steps items={steps} />
          </Card>
          {form && (
            <>
              <Card title={t('applications.form.signatures')}>
                <SignatureList form={form} />
              </Card>
              <SignedCopies form={form} />
            </>
          )}
        </Stack>
      </Split>
    </>
  );
}
