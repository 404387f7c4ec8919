import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Form } from '@/components/ui/form';
import { ListFilters, Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { listOutbox } from '@/lib/market/notices/outbox';
import { MAIL_DAYS } from '@/lib/market/notices/send-mail';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { resendMailAction } from './actions';

export const generateMetadata = titled('site.nav.mail');

const TONES = { waiting: 'warn', sent: 'good', failed: 'bad' } as const;

export default async function OutboxPage(props: RouteProps) {
  const [{ t, format }, address] = await Promise.all([getLanguage(), addressOf('/operator/mail', props)]);
  const outbox = await load(listOutbox, address.query);
  const statuses = (Object.keys(TONES) as (keyof typeof TONES)[]).map((value) => ({
    value,
    label: t(`notices.outbox.${value}`),
  }));
  const sending = Boolean(process.env.SMTP_URL);
  return (
    <>
      <PageHeader
        title={t('site.nav.mail')}
        lead={t('notices.outbox.lead', { days: MAIL_DAYS })}
        actions={outbox.demo && <ButtonLink href="/demo-mail">{t('notices.demo.title')}</ButtonLink>}
      />
      {!sending && <Notice tone="warn">{t('notices.outbox.noServer')}</Notice>}
      <Card flush>
        <ListFilters
          address={address}
          search={t('notices.outbox.to')}
          filters={[{ name: 'status', label: t('common.status'), options: statuses }]}
        />
        <Table
          caption={t('site.nav.mail')}
          rows={outbox.items}
          empty={t(address.query.q || address.query.status ? 'common.noMatch' : 'notices.outbox.empty')}
          columns={[
            { heading: t('notices.outbox.to'), cell: ({ to }) => to },
            { heading: t('notices.outbox.written'), cell: ({ createdAt }) => format.instant(createdAt) },
            { heading: t('notices.outbox.attempts'), numeric: true, cell: ({ attempts }) => format.number(attempts) },
            {
              heading: t('common.status'),
              cell: ({ status, sentAt, lastError }) => (
                <>
                  <Badge tone={TONES[status]}>{t(`notices.outbox.${status}`)}</Badge>
                  <Aside>{sentAt ? format.instant(sentAt) : lastError}</Aside>
                </>
              ),
            },
            sending && {
              heading: t('notices.outbox.resend'),
              actions: true,
              cell: ({ id, status, secret, lastError }) =>
                (status === 'failed' ? !secret : lastError) && (
                  <Form
                    small
                    look="secondary"
                    action={resendMailAction}
                    submit={t('notices.outbox.resend')}
                    hidden={{ id }}
                  />
                ),
            },
          ]}
        />
        <Pager address={address} page={outbox} />
      </Card>
    </>
  );
}
