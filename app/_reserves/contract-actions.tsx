import { Dialog } from '@/components/ui/dialog';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { Contract } from '@/lib/engine/reserves/contract';
import type { Day } from '@/lib/engine/time/days';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { correctContractAction, endContractAction, voidContractAction } from './actions';
import { FigureFields } from './term-fields';

export async function ContractActions({ contract, today }: { contract: Contract & { used: boolean }; today: Day }) {
  const { t } = await getLanguage();
  const { id, reference, validTo, used } = contract;
  const reason = (hint?: string) => (
    <TextField name="reason" label={t('dispatch.reason')} hint={hint} maxLength={500} autoComplete="off" />
  );
  return (
    <div className="flex flex-col items-end">
      <Dialog small look="quiet" trigger={t('reserves.contracts.correct')} title={reference}>
        <Form action={correctContractAction} submit={t('reserves.contracts.correct')} hidden={{ id }}>
          <p className="text-muted">{t('reserves.contracts.correctNote')}</p>
          <FigureFields current={contract} />
          {reason(t('reserves.contracts.reasonHint'))}
        </Form>
      </Dialog>
      {validTo > today && (
        <Dialog small look="quiet" trigger={t('reserves.contracts.end')} title={reference}>
          <Form look="danger" action={endContractAction} submit={t('reserves.contracts.end')} hidden={{ id }}>
            <TextField
              name="validTo"
              type="date"
              label={t('reserves.contracts.lastDay')}
              hint={t('reserves.contracts.endHint')}
            />
            {reason()}
          </Form>
        </Dialog>
      )}
      {!used && (
        <Dialog small look="quiet" trigger={t('reserves.contracts.void')} title={reference}>
          <Form look="danger" action={voidContractAction} submit={t('reserves.contracts.void')} hidden={{ id }}>
            <p className="text-muted">{t('reserves.contracts.voidNote')}</p>
            {reason(t('reserves.contracts.reasonHint'))}
          </Form>
        </Dialog>
      )}
    </div>
  );
}
