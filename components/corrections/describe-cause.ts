import type { Cause } from '@/lib/engine/corrections/causes';
import type { Side } from '@/lib/engine/imbalance/lines';
import type { Language } from '@/lib/platform/i18n/translator';
import { describeValue } from '../rules/describe-value';

const STATES = { '-1': 'shortage', '0': 'balanced', '1': 'surplus', '2': 'both' } as const;

/** `Reading of ZANA-01, Injection: 12.000 → 12.400 MWh` */
export function describeCause(cause: Cause, language: Language): string {
  const { t, format } = language;
  function change(what: string, show: (value: string) => string, unit = ''): string {
    const [before, after] = [cause.before, cause.after].map((value) => (value === null ? '–' : show(value)));
    return `${what}: ${before} → ${after} ${unit}`.trim();
  }
  switch (cause.kind) {
    case 'joined':
    case 'left':
      return t(`corrections.cause.${cause.kind}`, { subject: cause.subject });
    case 'groupSide':
      return change(t('corrections.cause.groupSide'), (side) => t(`common.side.${side as Side}`));
    case 'parameter':
      return change(t(`parameters.${cause.name}`), (value) => describeValue({ name: cause.name, value }, language));
    case 'system': {
      if (cause.field === 'aceMw') return change('ACE', format.exact, 'MW');
      const name = t(cause.field === 'stateCode' ? 'files.fields.state' : `common.base.${cause.field}`);
      const what = cause.derived ? t('corrections.cause.derived', { name }) : name;
      if (cause.field !== 'stateCode') return change(what, format.exact, 'EUR/MWh');
      return change(what, (code) => t(`common.state.${STATES[code as keyof typeof STATES]}`));
    }
    default: {
      const counterparty = cause.kind === 'trade' ? cause.counterparty : '';
      const kind = cause.kind === 'trade' && !counterparty ? 'trades' : cause.kind;
      const what = t(`corrections.cause.${kind}`, { subject: cause.subject, counterparty });
      return change(`${what}, ${t(`common.energy.${cause.item}`).toLowerCase()}`, (mwh) => format.exact(mwh, 3), 'MWh');
    }
  }
}
