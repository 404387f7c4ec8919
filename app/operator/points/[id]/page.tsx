import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ChangeDialog, PartyField, PublishedNote } from '@/app/_lib/register-parts';
import { PointReadings } from '@/components/metering/point-readings';
import { describeStretch } from '@/components/registers/columns';
import { StretchFields } from '@/components/registers/fields';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { getPointReadings } from '@/lib/market/metering/own-points';
import { stretchValues } from '@/lib/market/registers/plans/check-dates';
import type { Assignment } from '@/lib/market/registers/plans/plan-points';
import { getPoint } from '@/lib/market/registers/read-points';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import {
  addAssignmentAction,
  editAssignmentAction,
  editPointAction,
  movePointAction,
  removeAssignmentAction,
} from '../actions';
import { AssignmentFields, PointFields } from '../point-fields';
import { assignmentColumns } from '../points-table';

export const generateMetadata = titled('site.nav.points');

async function AssignmentActions({ assignment }: { assignment: Assignment }) {
  const language = await getLanguage();
  const { t } = language;
  const { id, party } = assignment;
  return (
    <>
      <ChangeDialog
        small
        look="quiet"
        trigger={t('common.edit')}
        title={t('registers.points.editAssignment', { party })}
        action={editAssignmentAction}
        hidden={{ id }}
      >
        <AssignmentFields assignment={assignment} />
      </ChangeDialog>
      <ChangeDialog
        small
        look="danger"
        trigger={t('common.remove')}
        title={t('registers.points.removeAssignment', { party })}
        action={removeAssignmentAction}
        hidden={{ id }}
      >
        <p>{t('registers.points.removeConsequence', { stretch: describeStretch(assignment, language) })}</p>
        <PublishedNote />
      </ChangeDialog>
    </>
  );
}

export default async function PointPage(props: RouteProps<'id'>) {
  const { id } = await props.params;
  const address = await addressOf(`/operator/points/${id}`, props);
  const [language, point] = await Promise.all([getLanguage(), load(getPoint, { id })]);
  const { t } = language;
  return (
    <>
      <PageHeader
        title={point.code}
        lead={[point.name !== point.code && point.name, `${t('metering.reader')}: ${point.reader?.name ?? 'OST'}`]
          .filter(Boolean)
          .join(' · ')}
        trail={[{ href: '/operator/points', label: t('site.nav.points') }]}
        badge={<Badge>{t(`registers.points.directions.${point.direction}`)}</Badge>}
        actions={
          <>
            <ChangeDialog title={t('registers.points.edit')} action={editPointAction} hidden={{ id }}>
              <PointFields point={point} />
              <PublishedNote />
            </ChangeDialog>
            <ChangeDialog
              look="primary"
              title={t('registers.points.move')}
              action={movePointAction}
              hidden={{ pointId: id }}
            >
              <p>{t('registers.points.moveText')}</p>
              <PartyField label={t('registers.points.newParty')} />
              <StretchFields />
              <PublishedNote />
            </ChangeDialog>
          </>
        }
      />
      {point.exemptions.map(({ producer, taker, ...dates }) => (
        <Notice key={dates.validFrom} title={t('metering.exemptions.one')}>
          {describeReason(
            { code: 'metering.exemptions.effect', values: { producer, taker, ...stretchValues(dates) } },
            language,
          )}
        </Notice>
      ))}
      <Card
        flush
        title={t('registers.points.assignments')}
        lead={t('registers.points.assignmentsLead')}
        actions={
          <ChangeDialog
            small
            title={t('registers.points.addAssignment')}
            action={addAssignmentAction}
            hidden={{ pointId: id }}
          >
            <AssignmentFields />
          </ChangeDialog>
        }
      >
        <Table
          caption={t('registers.points.assignments')}
          rows={point.assignments}
          empty={t('registers.points.noAssignments')}
          columns={[
            ...assignmentColumns(point.today, language),
            { heading: t('registers.actions'), actions: true, cell: (row) => <AssignmentActions assignment={row} /> },
          ]}
        />
      </Card>
      {point.assignments.length > 0 && (
        <PointReadings readings={await load(getPointReadings, { ...address.query, id })} address={address} />
      )}
    </>
  );
}
