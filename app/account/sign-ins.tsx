import { load } from '@/app/_lib/caller';
import { Card } from '@/components/ui/card';
import { Form } from '@/components/ui/form';
import { Badge } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { listSignIns } from '@/lib/market/access/own-sign-ins';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { endOtherSignInsAction, endSignInAction } from './actions';

export async function SignIns() {
  const [{ t, format }, signIns] = await Promise.all([getLanguage(), load(listSignIns, {})]);
  const endOthers = signIns.some(({ status }) => status === 'open') && (
    <Form action={endOtherSignInsAction} look="secondary" submit={t('people.signIns.endOthers')} />
  );
  return (
    <Card flush title={t('people.signIns.title')} lead={t('people.signIns.lead')} actions={endOthers}>
      <Table
        caption={t('people.signIns.title')}
        rows={signIns}
        columns={[
          {
            heading: t('people.signIns.browser'),
            cell: ({ browser, address }) => (
              <>
                <span className="font-medium">{browser ?? t('people.signIns.unknown')}</span>
                <Aside>{address}</Aside>
              </>
            ),
          },
          { heading: t('people.signIns.when'), cell: ({ createdAt }) => format.instant(createdAt) },
          { heading: t('people.signIns.lastSeen'), cell: ({ lastSeenAt }) => format.instant(lastSeenAt) },
          {
            heading: t('common.status'),
            actions: true,
            cell: ({ id, status }) =>
              status === 'open' ? (
                <div className="flex justify-end">
                  <Form
                    small
                    look="danger"
                    action={endSignInAction}
                    submit={t('people.signIns.end')}
                    hidden={{ sessionId: id }}
                  />
                </div>
              ) : (
                <Badge tone={status === 'current' ? 'good' : 'neutral'}>{t(`people.signIns.${status}`)}</Badge>
              ),
          },
        ]}
      />
    </Card>
  );
}
