import { directionAndPeriod, ExcessNotices } from '@/components/capacity/parts';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Pager } from '@/components/ui/list-controls';
import { Aside, Table } from '@/components/ui/table';
import { listCurtailments } from '@/lib/market/rights/read-dealings';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load, userMay } from '../_lib/caller';
import { addressOf } from '../_lib/page-props';
import { isStaff, RightsHeader, type RightsProps } from './frame';

export async function Refund({
  of: { refundEur, officeRefundEur },
}: {
  of: { refundEur: string; officeRefundEur: string };
}) {
  const { t, format } = await getLanguage();
  return (
    <>
      {format.number(refundEur, 2)}
      {Number(officeRefundEur) > 0 && (
        <Aside>{t('rights.curtail.byOffice', { amount: format.number(officeRefundEur, 2) })}</Aside>
      )}
    </>
  );
}

export async function CurtailmentsPage({ base, ...props }: RightsProps) {
  const [language, address, mayCurtail] = await Promise.all([
    getLanguage(),
    addressOf(`${base}/curtailments`, props),
    userMay('rights.curtail'),
  ]);
  const { t, format } = language;
  const { curtailments, excess } = await load(listCurtailments, address.query);
  return (
    <>
      <RightsHeader
        base={base}
        tab="curtailments"
        actions={
          mayCurtail && (
            <ButtonLink look="primary" href={`${address.path}/new`}>
              {t('rights.curtail.open')}
            </ButtonLink>
          )
        }
      />
      <ExcessNotices excess={excess} mayCurtail={mayCurtail} />
      <Card flush title={t('rights.tab.curtailments')} lead={t('rights.curtail.lead')}>
        <Table
          caption={t('rights.tab.curtailments')}
          rows={curtailments.items}
          empty={t('rights.curtail.empty')}
          columns={[
            ...directionAndPeriod(language),
            {
              heading: t('rights.reason'),
              cell: ({ reason, createdAt, createdByName, parties }) => (
                <>
                  {reason}
                  <Aside>
                    {t('common.byAt', { name: createdByName ?? t('common.system'), time: format.instant(createdAt) })}
                  </Aside>
                  {isStaff(base) && (
                    <Aside>
                      {parties.map(({ party, cutMwh }) => `${party.code} ${format.number(cutMwh)} MWh`).join(', ')}
                    </Aside>
                  )}
                </>
              ),
            },
            { heading: t('rights.curtail.limitShort'), numeric: true, cell: ({ limitMw }) => format.number(limitMw) },
            { heading: t('rights.curtail.cut'), numeric: true, cell: ({ cutMwh }) => format.number(cutMwh) },
            {
              heading: isStaff(base) ? t('rights.curtail.refund') : `${t('common.you.receives')}, EUR`,
              numeric: true,
              cell: (row) => <Refund of={row} />,
            },
          ]}
        />
        <Pager address={address} page={curtailments} />
      </Card>
    </>
  );
}
