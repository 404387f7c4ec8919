import { load, userMay } from '@/app/_lib/caller';
import { ButtonLink } from '@/components/ui/button';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { countUnmatchedPayments } from '@/lib/market/payments/read-dues';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { RecordDialog } from './dialogs';
import { isOwn, type PaymentArea } from './parts';

const PATHS = {
  dues: '',
  history: '/history',
  unmatched: '/history?state=unmatched',
  interest: '/interest',
  statements: '/statements',
  repo: '/repo',
};

type Tab = keyof typeof PATHS;

export async function PaymentsHeader({ area, tab }: { area: PaymentArea; tab: Tab }) {
  const { t } = await getLanguage();
  const staff = area === '/operator';
  const count = staff ? await load(countUnmatchedPayments, {}) : 0;
  const tabs = staff ? (Object.keys(PATHS) as Tab[]) : (['dues', 'history', 'interest'] as const);
  const actions = (await userMay('money.write')) && (
    <>
      <RecordDialog />
      {tab !== 'statements' && (
        <ButtonLink look="primary" href="/operator/payments/statements">
          {t('payments.statement.import')}
        </ButtonLink>
      )}
    </>
  );
  return (
    <>
      <PageHeader
        title={t('payments.nav.payments')}
        lead={t(`payments.lead.${isOwn(area) ? 'own' : 'staff'}`)}
        actions={actions}
      />
      <Tabs
        label={t('payments.nav.payments')}
        items={tabs.map((each) => ({
          href: `${area}/payments${PATHS[each]}`,
          label: t(`payments.tab.${each}`, { count }),
          current: each === tab,
        }))}
      />
    </>
  );
}
