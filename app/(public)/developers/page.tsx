import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { SUBJECTS } from '@/app/api/v1/_routes';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { KEY_HOURS } from '@/lib/market/use-case/idempotency';
import { REQUEST_LIMIT } from '@/lib/platform/access/request-limit';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { OperationDetails } from './operation-details';
import { operationsOf } from './read-document';

export const generateMetadata = titled('api.title');

const GUIDE = {
  token: 'curl -H "Authorization: Bearer $TOKEN" "$PORTAL/api/v1/statements"',
  values: '{"items": [{"net_eur": "-1234.50"}], "next": "/api/v1/statements?page=2"}',
  retries: 'Idempotency-Key: schedule-2026-10-24-v3',
  limits: 'Retry-After: 12',
  errors: '{"status": 400, "errors": [{"code": "common.refusal.month", "field": "month"}]}',
};

export default async function DevelopersPage(props: RouteProps) {
  const [{ t }, { query }] = await Promise.all([getLanguage(), addressOf('/developers', props)]);
  const subject = SUBJECTS.find((each) => each === query.subject);
  return (
    <>
      <PageHeader
        title={t('api.title')}
        lead={t('api.lead')}
        actions={<DownloadLink href="/api/v1/openapi.json">OpenAPI 3.1</DownloadLink>}
      />
      <Tabs
        label={t('api.subjects')}
        items={[undefined, ...SUBJECTS].map((each) => ({
          href: each ? `/developers?subject=${each}` : '/developers',
          label: t(`api.subject.${each ?? 'start'}`),
          current: each === subject,
        }))}
      />
      {subject ? (
        <Card flush title={t(`api.subject.${subject}`)} lead={t('api.inEnglish')}>
          <div className="divide-y divide-line">
            {operationsOf(subject).map((operation) => (
              <OperationDetails key={operation.id} operation={operation} />
            ))}
          </div>
        </Card>
      ) : (
        (Object.keys(GUIDE) as (keyof typeof GUIDE)[]).map((topic) => (
          <Card key={topic} title={t(`api.guide.${topic}.title`)}>
            <p className="max-w-3xl">{t(`api.guide.${topic}.text`, { ...REQUEST_LIMIT, hours: KEY_HOURS })}</p>
            <code className="mt-3 block rounded-md bg-accent-soft px-3 py-2 text-xs wrap-anywhere">{GUIDE[topic]}</code>
          </Card>
        ))
      )}
    </>
  );
}
