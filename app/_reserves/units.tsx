import { CheckGroup } from '@/components/reserves/check-group';
import { DecisionBadge } from '@/components/reserves/parts';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, TextAreaField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Aside, Table } from '@/components/ui/table';
import { PRODUCTS } from '@/lib/engine/reserves/contract';
import { listReserveUnits } from '@/lib/market/reserves/read-reserves';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load, userMay } from '../_lib/caller';
import { decideUnitAction, registerUnitAction, withdrawUnitAction } from './actions';

async function NewUnit() {
  const { t } = await getLanguage();
  const number = (name: 'minMw' | 'maxMw' | 'rampUpMwMin' | 'rampDownMwMin') => (
    <TextField name={name} label={t(`reserves.units.${name}`)} inputMode="decimal" autoComplete="off" />
  );
  return (
    <Dialog look="primary" trigger={t('reserves.units.add')} title={t('reserves.units.add')}>
      <Form action={registerUnitAction} submit={t('reserves.send')}>
        <FieldRow>
          <TextField name="name" label={t('reserves.name')} maxLength={100} autoComplete="off" />
          <TextField optional name="eic" label="EIC" maxLength={16} autoComplete="off" />
        </FieldRow>
        <CheckGroup
          name="products"
          label={t('reserves.units.products')}
          options={PRODUCTS.map((value) => ({ value, label: t(`reserves.product.${value}`) }))}
        />
        <FieldRow>
          {number('minMw')}
          {number('maxMw')}
        </FieldRow>
        <FieldRow>
          {number('rampUpMwMin')}
          {number('rampDownMwMin')}
        </FieldRow>
      </Form>
    </Dialog>
  );
}

export async function UnitsView({ staff }: { staff: boolean }) {
  const [{ t, format }, units] = await Promise.all([getLanguage(), load(listReserveUnits, {})]);
  const [provides, manages] = await Promise.all([userMay('reserves.provide'), userMay('reserves.manage')]);
  const actions = ({ id, name, status }: (typeof units)[number]) => (
    <div className="flex justify-end gap-2">
      {manages && status === 'pending' && (
        <>
          <Form
            small
            look="secondary"
            action={decideUnitAction}
            submit={t('reserves.approve')}
            hidden={{ id, decision: 'approved' }}
          />
          <Dialog small look="danger" trigger={t('reserves.refuse')} title={name}>
            <Form
              look="danger"
              action={decideUnitAction}
              submit={t('reserves.refuse')}
              hidden={{ id, decision: 'refused' }}
            >
              <TextAreaField name="reasons" label={t('reserves.reasons')} maxLength={2000} />
            </Form>
          </Dialog>
        </>
      )}
      {provides && status !== 'refused' && (
        <Dialog small look="quiet" trigger={t('reserves.withdraw')} title={name}>
          <Form look="danger" action={withdrawUnitAction} submit={t('reserves.withdraw')} hidden={{ id }}>
            <p>{t('reserves.units.withdrawNote')}</p>
          </Form>
        </Dialog>
      )}
    </div>
  );
  return (
    <Card flush title={t('reserves.units.title')} lead={t('reserves.units.lead')} actions={provides && <NewUnit />}>
      <Table
        caption={t('reserves.units.title')}
        rows={units}
        empty={t('reserves.units.empty')}
        columns={[
          staff && { heading: t('reserves.provider'), cell: ({ party }) => party.name },
          {
            heading: t('reserves.units.unit'),
            cell: ({ name, eic }) => (
              <>
                {name}
                <Aside>{eic}</Aside>
              </>
            ),
          },
          {
            heading: t('reserves.units.products'),
            cell: ({ products }) => products.map((each) => t(`reserves.product.${each}`)).join(', '),
          },
          {
            heading: t('reserves.units.limits'),
            numeric: true,
            cell: ({ minMw, maxMw }) => `${format.number(minMw)} – ${format.number(maxMw)}`,
          },
          {
            heading: t('reserves.units.ramps'),
            numeric: true,
            cell: ({ rampMwMin: { up, down } }) => `${format.number(up)} / ${format.number(down)}`,
          },
          {
            heading: t('common.status'),
            cell: ({ status, reasons }) => (
              <>
                <DecisionBadge status={status} />
                <Aside>{reasons}</Aside>
              </>
            ),
          },
          (manages || provides) && { heading: t('reserves.actions'), actions: true, cell: actions },
        ]}
      />
    </Card>
  );
}
