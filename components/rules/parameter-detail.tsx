import type { ReactNode } from 'react';
import { CHANGEABLE } from '@/lib/engine/insight/what-if';
import { PARAMETERS } from '@/lib/engine/rules/catalogue';
import type { ParameterDetail as Detail, Phase } from '@/lib/market/rules/list-parameters';
import type { ParameterRecord } from '@/lib/market/rules/load-rules';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { describeArticle } from '@/lib/formats/terms';
import { Card } from '../ui/card';
import { PageHeader } from '../ui/page-header';
import { Badge, type Tone } from '../ui/status';
import { Aside, Table, type Column } from '../ui/table';
import { describeValidity, describeValue } from './describe-value';
import { WhatIfLink } from './what-if-link';

const TONES: Record<Phase, Tone> = { past: 'neutral', inForce: 'good', coming: 'info' };

interface Props {
  /** The list that this page stands under. */
  path: string;
  parameter: Detail;
  actions?: ReactNode;
}

export async function ParameterDetail({ path, parameter: { name, timeline, history }, actions }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const columns: Column<Omit<ParameterRecord, 'id'>>[] = [
    { heading: t('rules.detail.days'), cell: (entry) => describeValidity(entry, language) },
    {
      heading: t('rules.value'),
      cell: (entry) => <span className="font-medium tabular-nums">{describeValue(entry, language)}</span>,
    },
    {
      heading: t('rules.basis'),
      cell: ({ basis }) => <span className="wrap-anywhere">{basis ?? t('rules.initial')}</span>,
    },
  ];
  return (
    <>
      <PageHeader
        title={t(`parameters.${name}`)}
        lead={describeArticle(PARAMETERS[name].article, language)}
        trail={[{ href: path, label: t('site.nav.parameters') }]}
        actions={
          <>
            {CHANGEABLE.some((each) => each === name) && <WhatIfLink path={path} />}
            {actions}
          </>
        }
      />
      <Card flush title={t('rules.detail.timeline')}>
        <Table<Omit<Detail['timeline'][number], 'id'>>
          caption={t('rules.detail.timeline')}
          // An entry that a later one interrupts gives two stretches, so its id cannot key a row.
          rows={timeline.map((stretch) => ({ ...stretch, id: stretch.validFrom }))}
          columns={[
            ...columns,
            {
              heading: t('common.status'),
              cell: ({ phase }) => <Badge tone={TONES[phase]}>{t(`rules.phase.${phase}`)}</Badge>,
            },
          ]}
        />
      </Card>
      <Card flush title={t('rules.detail.history')} lead={t('rules.detail.historyLead')}>
        <Table
          caption={t('rules.detail.history')}
          rows={history}
          columns={[
            ...columns,
            {
              heading: t('rules.entered'),
              cell: ({ createdByName, createdAt }) => (
                <>
                  {createdByName ?? t('common.system')}
                  <Aside>{format.instant(createdAt)}</Aside>
                </>
              ),
            },
          ]}
        />
      </Card>
    </>
  );
}
