import { spanText } from '@/components/capacity/wording';
import { Aside, Table, type Column } from '@/components/ui/table';
import type { Atc } from '@/lib/engine/capacity/atc';
import { HORIZONS, type Horizon } from '@/lib/engine/capacity/terms';
import { getLanguage } from '@/lib/platform/i18n/request-language';

/** From left to right, the steps from the agreed NTC to the ATC. A step that never applies is left out. */
export async function Derivation({
  horizon,
  stretches,
  showsFree,
}: {
  horizon: Horizon;
  stretches: Atc[];
  showsFree: boolean;
}) {
  const { t, format } = await getLanguage();
  const step = (heading: string, mwOf: (atc: Atc) => number | null | undefined): Column<Atc> | false =>
    stretches.some((atc) => mwOf(atc)) && { heading, numeric: true, cell: (atc) => format.number(mwOf(atc) ?? 0) };

  function agreedCell({ agreed }: Atc) {
    if (!agreed) return <span className="text-muted">{t('capacity.atc.notAgreed')}</span>;
    const { basis, ttcMw, trmMw, ownMw, neighbourMw, agreedMw } = agreed;
    return (
      <>
        {format.number(agreedMw)}
        {ttcMw !== null && (
          <Aside>{t('capacity.ntc.lessTrm', { ttc: format.number(ttcMw), trm: format.number(trmMw!) })}</Aside>
        )}
        {neighbourMw === null && <Aside>{t('capacity.atc.unanswered')}</Aside>}
        {neighbourMw !== null && neighbourMw !== ownMw && (
          <Aside>{t('capacity.atc.lowerOf', { own: format.number(ownMw), theirs: format.number(neighbourMw) })}</Aside>
        )}
        {basis === 'yearly' && horizon !== 'yearly' && <Aside>{t('capacity.atc.fromYearly')}</Aside>}
      </>
    );
  }

  const adjusted = stretches.some(({ maintenanceMw, limitMw }) => maintenanceMw > 0 || limitMw !== null);
  return (
    <Table
      caption={t('capacity.atc.derivation')}
      rows={stretches}
      columns={[
        { heading: t('common.period'), cell: (atc) => <span className="block min-w-28">{spanText(atc, format)}</span> },
        { heading: t('capacity.atc.agreed'), numeric: true, cell: agreedCell },
        step(`− ${t('capacity.maintenance.title')}`, (atc) => atc.maintenanceMw),
        stretches.some(({ limitMw }) => limitMw !== null) && {
          heading: t('capacity.atc.limit'),
          numeric: true,
          cell: ({ limitMw }) => (limitMw === null ? '–' : format.number(limitMw)),
        },
        adjusted && { heading: `= ${t('capacity.atc.ntc')}`, numeric: true, cell: ({ ntcMw }) => format.number(ntcMw) },
        horizon === 'yearly' && {
          heading: t('capacity.atc.share'),
          numeric: true,
          cell: (atc) => `${format.number(atc.yearlyPercent!)}%`,
        },
        ...HORIZONS.map((each) => step(`− ${t(`capacity.horizon.${each}`)}`, (atc) => atc.earlierMw[each])),
        step(`+ ${t('capacity.atc.released')}`, (atc) => atc.releasedMw),
        step(`− ${t('capacity.atc.coupled')}`, (atc) => atc.coupledMw),
        {
          heading: `= ${t('capacity.atc.atc')}`,
          numeric: true,
          cell: ({ atcMw }) => <b className="font-semibold">{format.number(atcMw)}</b>,
        },
        step(t('capacity.atc.sold'), (atc) => atc.soldMw),
        step(t('capacity.atc.reserved'), (atc) => atc.reservedMw),
        showsFree && { heading: t('capacity.atc.free'), numeric: true, cell: ({ freeMw }) => format.number(freeMw) },
      ]}
    />
  );
}
