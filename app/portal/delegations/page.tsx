import { load, userMay } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import type { Day } from '@/lib/engine/time/days';
import { listDelegations, listPossibleDelegates } from '@/lib/market/access/list-delegations';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { grantDelegationAction } from './actions';
import { DelegationsTable } from './delegations-table';

export const generateMetadata = titled('site.nav.delegations');

async function NewDelegation({ today }: { today: Day }) {
  const [{ t }, parties] = await Promise.all([getLanguage(), load(listPossibleDelegates, {})]);
  const mandates = (['nominate', 'bid'] as const).map((value) => ({
    value,
    label: t(`people.delegations.mandates.${value}`),
  }));
  return (
    <Dialog look="primary" trigger={t('people.delegations.new')} title={t('people.delegations.new')}>
      <Form action={grantDelegationAction} submit={t('people.delegations.grant')}>
        <SelectField
          name="grantee"
          label={t('people.delegations.grantee')}
          options={parties.map(({ code, name }) => ({ value: code, label: `${name} (${code})` }))}
        />
        <SelectField name="mandate" label={t('people.delegations.mandate')} options={mandates} />
        <FieldRow>
          <TextField
            name="validFrom"
            type="date"
            label={t('common.validFrom')}
            hint={t('people.delegations.daysHint')}
            min={today}
            defaultValue={today}
          />
          <TextField name="validTo" type="date" label={t('common.validTo')} min={today} />
        </FieldRow>
        <Notice tone="warn">{t('people.delegations.grantWarning')}</Notice>
      </Form>
    </Dialog>
  );
}

export default async function DelegationsPage() {
  const [{ t }, { given, received, today }] = await Promise.all([getLanguage(), load(listDelegations, {})]);
  return (
    <>
      <PageHeader
        title={t('site.nav.delegations')}
        lead={t('people.delegations.lead')}
        actions={(await userMay('party.manage')) && <NewDelegation today={today} />}
      />
      <Card flush title={t('people.delegations.given')}>
        <DelegationsTable side="given" rows={given} />
      </Card>
      <Card flush title={t('people.delegations.received')}>
        <DelegationsTable side="received" rows={received} />
      </Card>
    </>
  );
}
