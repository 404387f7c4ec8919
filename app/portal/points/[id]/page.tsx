import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { PointReadings } from '@/components/metering/point-readings';
import { describeStretch } from '@/components/registers/columns';
import { Card, Split } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { PageHeader } from '@/components/ui/page-header';
import { Badge } from '@/components/ui/status';
import { Aside } from '@/components/ui/table';
import { getPointReadings } from '@/lib/market/metering/own-points';
import { VIEW_OF } from '@/lib/market/metering/visible-points';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('site.nav.points');

export default async function OwnPointPage(props: RouteProps<'id'>) {
  const { id } = await props.params;
  const [language, address] = await Promise.all([getLanguage(), addressOf(`/portal/points/${id}`, props)]);
  const { t, format } = language;
  const readings = await load(getPointReadings, { ...address.query, id });
  const { code, name, direction, reader, spans, month } = readings;
  const list = `/portal/points?view=${VIEW_OF[spans.at(-1)!.interest]}&month=${month}`;
  return (
    <>
      <PageHeader
        title={code}
        lead={name !== code && name}
        trail={[{ href: list, label: t('site.nav.points') }]}
        badge={<Badge>{t(`registers.points.directions.${direction}`)}</Badge>}
      />
      <Split>
        <PointReadings readings={readings} address={address} />
        <Card title={t('metering.history')}>
          <Facts items={[{ label: t('metering.reader'), value: reader ?? 'OST' }]} />
          <ul className="space-y-3 border-t border-line pt-4">
            {spans.map((span) => (
              <li key={span.validFrom}>
                <span className="block font-medium first-letter:uppercase">{describeStretch(span, language)}</span>
                {span.partyName} {span.interest !== 'read' && <Badge>{t(`metering.interest.${span.interest}`)}</Badge>}
                <Aside>
                  {span.profile && span.profileMw
                    ? t('metering.profile', { profile: span.profile, mw: format.exact(span.profileMw, 0) })
                    : t('metering.noProfile')}
                </Aside>
              </li>
            ))}
          </ul>
        </Card>
      </Split>
    </>
  );
}
