import type { ReactNode } from 'react';
import { isAmiss } from '@/lib/engine/groups/cascade';
import { ibr } from '@/lib/engine/rules/articles';
import type { CascadeItem } from '@/lib/market/groups/cascades';
import { warningValues } from '@/lib/market/groups/warn-downstream';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { describeStretch } from '../registers/columns';
import { Card } from '../ui/card';
import { Facts } from '../ui/facts';
import { Link } from '../ui/link';
import { Badge, Notice } from '../ui/status';
import { Steps } from './timeline';

export function describeDuty({ parties }: CascadeItem, language: Language): string {
  const values = { parties: parties.join(', '), upstream: parties[0] ?? '' };
  return describeReason({ code: 'groups.cascades.duty', values, article: ibr('5(4)') }, language);
}

export const describeWarning = (warning: CascadeItem['warnings'][number], language: Language): string =>
  describeReason({ code: 'groups.cascades.warning', values: warningValues(warning) }, language);

interface Props {
  cascade: CascadeItem;
  actions?: ReactNode;
  /** For staff, who can open the group's page. */
  linked?: boolean;
}

export async function CascadeCard({ cascade, actions, linked }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const { name, state, over, turn, group, fee, plants, warnings } = cascade;
  const amiss = isAmiss(state);
  const badge = (
    <Badge tone={over ? 'neutral' : amiss ? 'bad' : 'good'}>
      {t(over ? 'registers.status.past' : `groups.cascades.state.${state}`)}
    </Badge>
  );
  const groupName =
    group &&
    state !== 'lacking' &&
    (linked ? <Link href={`/operator/groups/${group.id}`}>{group.name}</Link> : group.name);
  const money =
    fee && `${format.number(fee, 2)} ${cascade.feeCurrency}, ${t(`groups.cascades.periods.${cascade.feePeriod}`)}`;
  return (
    <Card
      title={t('groups.cascades.named', { name })}
      actions={
        <>
          {badge}
          {actions}
        </>
      }
    >
      {!over && (amiss || turn) && (
        <Notice tone={cascade.needsAction ? 'warn' : 'info'}>
          {describeDuty(cascade, language)}{' '}
          {turn && t(`groups.cascades.${amiss ? 'mendedOn' : 'brokenOn'}`, { day: format.day(turn) })}
        </Notice>
      )}
      <div className="grid gap-x-10 gap-y-5 md:grid-cols-2">
        <div className="space-y-3">
          <h3 className="text-muted">{t('groups.cascades.plants')}</h3>
          <Steps
            items={plants.map((plant) => ({ title: plant.name, note: `${plant.party ?? '–'} · ${plant.code}` }))}
          />
        </div>
        <div className="space-y-5">
          <Facts
            items={[
              { label: t('registers.groups.group'), value: groupName || '–' },
              { label: t('groups.cascades.fee'), value: money ?? t('groups.cascades.noFee') },
              { label: t('groups.cascades.inForce'), value: describeStretch(cascade, language) },
            ]}
          />
          {warnings.length > 0 && (
            <div className="space-y-3">
              <h3 className="text-muted">{t('groups.cascades.warnings')}</h3>
              <Steps
                items={warnings.map((warning) => ({
                  title: describeWarning(warning, language),
                  note: t('groups.cascades.sentTo', {
                    name: warning.createdByName ?? warning.sender,
                    time: format.instant(warning.createdAt),
                    parties: warning.recipients.join(', '),
                  }),
                  body: warning.message,
                  coming: warning.current,
                }))}
              />
            </div>
          )}
        </div>
      </div>
    </Card>
  );
}
