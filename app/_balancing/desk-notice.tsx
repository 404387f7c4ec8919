import { userMay } from '@/app/_lib/caller';
import { FormDialog } from '@/components/capacity/parts';
import { ButtonLink } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/status';
import type { ReserveGap } from '@/lib/engine/balancing/statements';
import type { Month } from '@/lib/engine/time/days';
import type { ReserveMonth } from '@/lib/market/balancing/read-statements';
import { reasonOfGap } from '@/lib/market/balancing/runs';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { proposeAction, publishAction } from './actions';
import type { ReserveArea } from './parts';

/** What the figures leave out, with a link for whoever can put it right. */
export async function GapsNotice({ area, month, gaps }: { area: ReserveArea; month: Month; gaps: ReserveGap[] }) {
  const language = await getLanguage();
  if (gaps.length === 0) return null;
  function remedyOf({ kind, contractId }: ReserveGap): string | false {
    if (kind === 'price') return area === '/operator' && '/operator/uploads/new?kind=prices';
    return (area === '/operator' || area === '/neighbour') && `${area}/set-points/${contractId}?month=${month}`;
  }
  return (
    <Notice tone="warn" title={language.t('balancing.edition.lacking')}>
      {gaps.map((gap) => {
        const [text, href] = [describeReason(reasonOfGap(gap), language), remedyOf(gap)];
        return (
          <p key={gap.kind + gap.contractId}>
            {href ? (
              <Link className="underline" href={href}>
                {text}
              </Link>
            ) : (
              text
            )}
          </p>
        );
      })}
    </Notice>
  );
}

/** For staff: the next step of the month. */
export async function DeskNotice({ view: { desk, month, run, revisions, statements } }: { view: ReserveMonth }) {
  const { t, format } = await getLanguage();
  if (!desk?.due) return null;
  if (!desk.over) return <Notice>{t('balancing.desk.notOver')}</Notice>;
  if (run) {
    const href = `/operator/reserve-statements?month=${month}&revision=now`;
    return (
      <Notice tone="warn" action={<ButtonLink href={href}>{t('balancing.desk.review')}</ButtonLink>}>
        {t('balancing.desk.changed')}
      </Notice>
    );
  }
  if (statements.some(({ gaps }) => gaps.length > 0)) return null;
  const { proposal, fingerprint } = desk;
  const writes = await userMay('settlement.write');
  if (!proposal) {
    const propose = (
      <FormDialog
        look="primary"
        trigger={t('balancing.desk.propose')}
        action={proposeAction}
        hidden={{ month, fingerprint }}
      >
        <p>{t('balancing.desk.proposeHelp')}</p>
        {revisions > 0 && <TextField name="reason" label={t('balancing.desk.reason')} />}
      </FormDialog>
    );
    return <Notice action={writes && propose}>{t('balancing.desk.ready')}</Notice>;
  }
  const { preparedAt, preparedByName, reason, awaitsAnother } = proposal;
  const publish = (
    <FormDialog look="primary" trigger={t('balancing.desk.publish')} action={publishAction} hidden={{ month }}>
      <p>{t('balancing.desk.publishHelp')}</p>
    </FormDialog>
  );
  return (
    <Notice action={writes && !awaitsAnother && publish}>
      {t('balancing.desk.proposed', { name: preparedByName ?? t('common.system'), time: format.instant(preparedAt) })}{' '}
      {awaitsAnother && t('balancing.desk.awaitsAnother')}
      {reason && <p>{t('balancing.edition.reason', { reason })}</p>}
    </Notice>
  );
}
