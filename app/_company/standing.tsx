import { userMay } from '@/app/_lib/caller';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { TextAreaField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import type { Company } from '@/lib/market/company/get-company';
import { expiresSoon } from '@/lib/market/company/licences';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { reinstatePartyAction, suspendPartyAction } from './actions';

/** Above a company's page: whatever limits it now, or soon will. */
export async function StandingNotices({ company }: { company: Company }) {
  const { t, format } = await getLanguage();
  const { suspension, licenceExpiresOn: expiry, validTo, today, name } = company;
  return (
    <>
      {suspension && (
        <Notice tone="bad" title={t('company.suspension.since', { time: format.instant(suspension.startsAt) })}>
          <p className="whitespace-pre-line">{suspension.reason}</p>
          <p>{t('company.suspension.consequence')}</p>
        </Notice>
      )}
      {validTo && <Notice>{t('company.exit.set', { day: format.day(validTo) })}</Notice>}
      {expiry && expiresSoon(expiry, today) && (!validTo || validTo > expiry) && (
        <Notice
          tone="warn"
          title={t(`company.licence.${expiry < today ? 'expired' : 'expires'}`, {
            party: name,
            day: format.day(expiry),
          })}
        >
          {t('company.licence.renew')}
        </Notice>
      )}
    </>
  );
}

export async function SuspensionDialog({ company: { id, name, suspension } }: { company: Company }) {
  if (!(await userMay('applications.decide'))) return null;
  const { t } = await getLanguage();
  const words = t(suspension ? 'company.suspension.reinstate' : 'company.suspension.suspend');
  const look = suspension ? 'primary' : 'danger';
  return (
    <Dialog look={look} trigger={words} title={`${words}: ${name}`}>
      <Form look={look} action={suspension ? reinstatePartyAction : suspendPartyAction} submit={words} hidden={{ id }}>
        <TextAreaField name="reason" rows={3} label={t('company.reason')} hint={t('company.suspension.seen')} />
        {!suspension && <Notice tone="warn">{t('company.suspension.consequence')}</Notice>}
      </Form>
    </Dialog>
  );
}

export async function PastSuspensions({ company }: { company: Company }) {
  const rows = company.suspensions.filter(({ liftedAt }) => liftedAt);
  if (rows.length === 0) return null;
  const { t, format } = await getLanguage();
  const event = (at: Date | null, reason: string | null) => (
    <>
      {at && format.instant(at)}
      <Aside>{reason}</Aside>
    </>
  );
  return (
    <Card flush title={t('company.suspension.title')}>
      <Table
        caption={t('company.suspension.title')}
        rows={rows}
        columns={[
          { heading: t('common.validFrom'), cell: ({ startsAt, reason }) => event(startsAt, reason) },
          { heading: t('company.suspension.lifted'), cell: ({ liftedAt, liftReason }) => event(liftedAt, liftReason) },
        ]}
      />
    </Card>
  );
}
