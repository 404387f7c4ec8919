import { requireUser, userMay } from '@/app/_lib/caller';
import { SignDialog } from '@/app/_registrations/sign-dialog';
import { summaryOf } from '@/components/groups/requests';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, TextAreaField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { isNotice } from '@/lib/engine/groups/change';
import type { RequestView } from '@/lib/market/groups/read-requests';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { acceptAction, confirmAction, declineAction, refuseAction, signAction, withdrawAction } from './actions';

async function ReasonDialog({ title, action, id }: { title: string; action: FormAction; id: string }) {
  const { t } = await getLanguage();
  return (
    <Dialog trigger={title} title={title} look="danger">
      <Form action={action} hidden={{ id }} submit={title} look="danger">
        <p>{t('groups.request.declineText')}</p>
        <TextAreaField name="reason" label={t('groups.request.reason')} rows={3} maxLength={1000} />
      </Form>
    </Dialog>
  );
}

async function PartyActions({ request, party }: { request: RequestView; party: string }) {
  const language = await getLanguage();
  const { t } = language;
  const { id, status, kind, after } = request;
  const [own, awaited] = [request.proposer === party, request.awaited.includes(party)];
  return (
    <>
      {own && (
        <Dialog trigger={t('groups.request.withdraw')} title={t('groups.request.withdraw')} look="danger">
          <Form action={withdrawAction} hidden={{ id }} submit={t('groups.request.withdraw')} look="danger">
            <p>{t('groups.request.withdrawText')}</p>
          </Form>
        </Dialog>
      )}
      {awaited && !own && <ReasonDialog title={t('groups.request.decline')} action={declineAction} id={id} />}
      {awaited && status === 'inviting' && (
        <Dialog trigger={t('groups.request.accept')} title={t('groups.request.accept')} look="primary">
          <Form action={acceptAction} hidden={{ id }} submit={t('groups.request.accept')}>
            <p>{t('groups.request.acceptText')}</p>
          </Form>
        </Dialog>
      )}
      {awaited && status === 'signing' && (
        <SignDialog title={t('groups.request.sign')} action={signAction} hidden={{ id }}>
          <p>
            {`${summaryOf(request, language)}. `}
            {after.leader && !isNotice(kind) && t('groups.request.signText', { leader: after.leader })}
          </p>
        </SignDialog>
      )}
    </>
  );
}

async function StaffActions({ request: { id, status, groupId, prospect } }: { request: RequestView }) {
  const { t } = await getLanguage();
  return (
    <>
      <ReasonDialog title={t('groups.request.refuse')} action={refuseAction} id={id} />
      {status === 'submitted' && prospect && (
        <SignDialog
          title={t('groups.request.confirm')}
          submit={t('groups.request.confirmSubmit')}
          action={confirmAction}
          hidden={{ id }}
        >
          <p>{t('groups.request.confirmText')}</p>
          <FieldRow>
            <TextField
              name="effectiveOn"
              type="date"
              label={t('groups.request.effectiveOn')}
              defaultValue={prospect.day}
              min={prospect.day}
            />
            {!groupId && (
              <TextField name="groupCode" label={t('groups.request.groupCode')} defaultValue={prospect.code ?? ''} />
            )}
          </FieldRow>
        </SignDialog>
      )}
    </>
  );
}

/** What this user can do about an open request. */
export async function RequestActions({ request }: { request: RequestView }) {
  const { party } = await requireUser();
  if (party) return (await userMay('party.manage')) && <PartyActions request={request} party={party.code} />;
  return (await userMay('applications.decide')) && <StaffActions request={request} />;
}
