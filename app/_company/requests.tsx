import { userMay } from '@/app/_lib/caller';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { TextAreaField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Badge } from '@/components/ui/status';
import { Aside, Table, type Column } from '@/components/ui/table';
import type { CompanyRequest } from '@/lib/market/company/get-company';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { approveCompanyRequestAction, refuseCompanyRequestAction, withdrawCompanyRequestAction } from './actions';

const TONES = { waiting: 'warn', approved: 'good', refused: 'bad', withdrawn: 'neutral' } as const;

const contentOf = (request: CompanyRequest, { t, format }: Language): string =>
  request.kind === 'bank'
    ? `${request.iban}, ${request.bankName}, ${request.bic}`
    : `${t('company.exit.lastDay')}: ${format.day(request.lastDay)}`;

async function Answers({ request }: { request: CompanyRequest }) {
  const language = await getLanguage();
  const { t } = language;
  const { id, kind, status } = request;
  if (status !== 'waiting') return null;
  if (await userMay('party.manage')) {
    return (
      <Form
        small
        look="secondary"
        action={withdrawCompanyRequestAction}
        submit={t('company.request.withdraw')}
        hidden={{ id }}
      />
    );
  }
  if (!(await userMay('applications.decide'))) return null;
  return (
    <span className="inline-flex gap-2">
      <Dialog small trigger={t('company.request.approve')} title={t(`company.request.${kind}`)}>
        <Form action={approveCompanyRequestAction} submit={t('company.request.approve')} hidden={{ id }}>
          <p className="font-medium wrap-anywhere">{contentOf(request, language)}</p>
          <TextAreaField
            name="decision"
            rows={2}
            label={t('company.request.checked')}
            hint={t(`company.request.${kind}Hint`)}
          />
        </Form>
      </Dialog>
      <Dialog small look="quiet" trigger={t('company.request.refuse')} title={t(`company.request.${kind}`)}>
        <Form look="danger" action={refuseCompanyRequestAction} submit={t('company.request.refuse')} hidden={{ id }}>
          <TextAreaField name="decision" rows={3} label={t('company.reason')} hint={t('company.suspension.seen')} />
        </Form>
      </Dialog>
    </span>
  );
}

export function requestColumns(language: Language): Column<CompanyRequest>[] {
  const { t, format } = language;
  return [
    {
      heading: t('company.request.what'),
      cell: (request) => (
        <>
          <span className="font-medium">{t(`company.request.${request.kind}`)}</span>
          <span className="block wrap-anywhere">{contentOf(request, language)}</span>
          <Aside>{request.reason}</Aside>
          <Aside>
            {t('common.byAt', { name: request.createdByName ?? '', time: format.instant(request.createdAt) })}
          </Aside>
        </>
      ),
    },
    {
      heading: t('common.status'),
      cell: ({ status, decision, decidedAt }) => (
        <>
          <Badge tone={TONES[status]}>{t(`company.request.status.${status}`)}</Badge>
          <Aside>{decision}</Aside>
          <Aside>{decidedAt && format.instant(decidedAt)}</Aside>
        </>
      ),
    },
    { heading: t('common.edit'), actions: true, cell: (request) => <Answers request={request} /> },
  ];
}

export async function RequestsCard({ requests }: { requests: CompanyRequest[] }) {
  if (requests.length === 0) return null;
  const language = await getLanguage();
  const title = language.t('company.request.title');
  return (
    <Card flush title={title}>
      <Table caption={title} rows={requests} columns={requestColumns(language)} />
    </Card>
  );
}
