import { requireUser } from '@/app/_lib/caller';
import { SignDialog } from '@/app/_registrations/sign-dialog';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, TextAreaField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/status';
import { isOpen } from '@/lib/market/applications/application';
import type { SentApplication } from '@/lib/market/applications/read-queue';
import { describeReason } from '@/lib/market/use-case/refusal';
import { may } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { countersignAction, refuseAction, returnAction } from '../actions';

async function ReasonDialog({ kind, hidden }: { kind: 'return' | 'refuse'; hidden: Record<string, string> }) {
  const { t } = await getLanguage();
  const [title, refuses] = [t(`applications.review.${kind}`), kind === 'refuse'];
  return (
    <Dialog trigger={title} title={title} look={refuses ? 'danger' : 'secondary'}>
      <Form
        action={refuses ? refuseAction : returnAction}
        hidden={hidden}
        submit={title}
        look={refuses ? 'danger' : 'primary'}
      >
        <TextAreaField
          name="reason"
          label={t(`applications.review.${kind}Label`)}
          hint={t(`applications.review.${kind}Hint`)}
          maxLength={2000}
        />
      </Form>
    </Dialog>
  );
}

export async function Decisions({ application }: { application: SentApplication }) {
  const [{ t, format }, { role }] = await Promise.all([getLanguage(), requireUser()]);
  if (!may(role, 'applications.decide') || !isOpen(application)) return null;
  const { id, round, decision, details, email, annexes } = application;
  const hidden = { id, round: String(round) };
  const title = t('applications.review.countersign');
  return (
    <>
      <ReasonDialog kind="refuse" hidden={hidden} />
      {decision && <ReasonDialog kind="return" hidden={hidden} />}
      {decision?.obstacles.length === 0 && (
        <SignDialog
          title={title}
          submit={title}
          action={countersignAction}
          hidden={hidden}
          position={t(`common.role.${role}`)}
          place="Tiranë"
        >
          <p>
            {t('applications.review.consequence', {
              annexes: annexes.join(', '),
              company: details.name,
              day: format.day(decision.effectiveOn),
            })}
          </p>
          {email && (
            <>
              <TextField
                name="partyCode"
                label={t('applications.review.partyCode')}
                hint={t('applications.review.partyCodeHint')}
                defaultValue={decision.code}
              />
              <FieldRow>
                <TextField
                  name="adminName"
                  label={t('applications.review.adminName')}
                  defaultValue={details.applicantName}
                />
                <TextField
                  name="adminEmail"
                  type="email"
                  label={t('applications.review.adminEmail')}
                  defaultValue={email}
                />
              </FieldRow>
            </>
          )}
        </SignDialog>
      )}
    </>
  );
}

/** What stops a countersignature, and what the officer should weigh. */
export async function Checks({
  application: { decision, details, attachments, events },
}: {
  application: SentApplication;
}) {
  const language = await getLanguage();
  const { t } = language;
  if (!decision) return null;
  const has = (kind: string) => attachments.some((each) => each.kind === kind);
  const name = events.at(-1)?.byName ?? '';
  const byAnother = name.localeCompare(details.representativeName, 'en', { sensitivity: 'base' }) !== 0;
  const doubts = [
    ...(details.kind === 'exchange' ? [t('applications.review.check.exchange')] : []),
    ...(has('licence') ? [] : [t('applications.review.check.noLicence')]),
    ...(byAnother && !has('authority') ? [t('applications.review.check.noAuthority', { name })] : []),
  ];
  const obstacles = decision.obstacles.map((reason) => describeReason(reason, language));
  const blocked = obstacles.length > 0;
  return (
    <Notice
      tone={blocked ? 'bad' : doubts.length > 0 ? 'warn' : 'info'}
      title={t(`applications.review.check.${blocked ? 'blocked' : 'title'}`)}
    >
      {[...obstacles, ...doubts, ...(blocked ? [] : [t('applications.review.check.clear')])].map((text) => (
        <p key={text}>{text}</p>
      ))}
    </Notice>
  );
}
