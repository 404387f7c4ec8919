import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { element, leaf, writeXml, type XmlChild } from '../xml/write-xml';
import { ACTIVE_POWER, BUSINESS, REASON, ROLE, type RoleCode } from './codes';
import {
  coded,
  created,
  idLeaf,
  interval,
  participant,
  periodsOf,
  reasonsOf,
  withPoints,
  type DocumentReason,
  type Heading,
  type Span,
} from './parts';

/** Energy flows from the out party and area to the in party and area. */
export interface ScheduleSeries {
  id: string;
  version: number;
  businessType: (typeof BUSINESS)[keyof typeof BUSINESS];
  inArea?: string;
  outArea?: string;
  inParty?: string;
  outParty?: string;
  points: readonly (Span & { mw: DecimalText; reasons?: readonly DocumentReason[] })[];
}

export interface ExplainedSeries extends ScheduleSeries {
  reasons: readonly [DocumentReason, ...DocumentReason[]];
}

interface DayDocument extends Heading, Span {
  /** The area that is scheduled. */
  domain: string;
  processType: string;
  /** Of the side that is not the system operator. */
  role?: RoleCode;
}

interface Reference {
  id: string;
  revision: number;
}

const BY_PARTY = 'A03';

const seriesBody = (series: ScheduleSeries): XmlChild => [
  idLeaf('mRID', series.id),
  leaf('version', series.version),
  leaf('businessType', series.businessType),
  leaf('product', ACTIVE_POWER),
  leaf('objectAggregation', BY_PARTY),
  coded('in_Domain', series.inArea),
  coded('out_Domain', series.outArea),
  coded('in_MarketParticipant', series.inParty),
  coded('out_MarketParticipant', series.outParty),
  leaf('measurement_Unit.name', 'MAW'),
  leaf('curveType', 'A01'),
  periodsOf(series.points, ({ mw, reasons }) => [leaf('quantity', mw), reasonsOf(reasons)]),
];

const explained = (name: string, series: ExplainedSeries) =>
  element(name, seriesBody(series), reasonsOf(series.reasons));

const fromOperator = ({ sender, receiver, role = ROLE.balanceResponsible }: DayDocument): XmlChild => [
  participant('sender', sender, ROLE.systemOperator),
  participant('receiver', receiver, role),
];

/** A Schedule_MarketDocument 5.2 to the system operator. `subject` is the party scheduled, where another sends for it. */
export function writeScheduleDocument(
  document: DayDocument & { revision: number; subject?: string; series: readonly ScheduleSeries[] },
): Uint8Array {
  const { role = ROLE.balanceResponsible, subject } = document;
  return writeXml(
    'Schedule_MarketDocument',
    'urn:iec62325.351:tc57wg16:451-2:scheduledocument:5:2',
    idLeaf('mRID', document.id),
    leaf('revisionNumber', document.revision),
    leaf('type', role === ROLE.systemOperator ? 'A04' : 'A01'),
    leaf('process.processType', document.processType),
    leaf('process.classificationType', 'A01'),
    participant('sender', document.sender, role),
    participant('receiver', document.receiver, ROLE.systemOperator),
    created(document.createdAt),
    interval('schedule_Time_Period.timeInterval', document),
    coded('domain', document.domain),
    subject ? participant('subject', subject, ROLE.balanceResponsible) : null,
    withPoints(document.series).map((series) => element('TimeSeries', seriesBody(series))),
  );
}

export interface Anomaly extends Reference {
  /** Who declared the series, in the document that `id` and `revision` name. */
  party: string;
  series: ExplainedSeries;
}

/** An AnomalyReport_MarketDocument 5.3: each series that does not match, as each side declared it. */
export const writeAnomalyDocument = (document: DayDocument & { anomalies: readonly Anomaly[] }): Uint8Array =>
  writeXml(
    'AnomalyReport_MarketDocument',
    'urn:iec62325.351:tc57wg16:451-2:anomalydocument:5:3',
    idLeaf('mRID', document.id),
    created(document.createdAt),
    fromOperator(document),
    interval('schedule_Time_Period.timeInterval', document),
    coded('domain', document.domain),
    leaf('process.processType', document.processType),
    document.anomalies.map(({ party, id, revision, series }) =>
      element(
        'Anomaly_MarketDocument',
        coded('marketParticipant', party),
        idLeaf('mRID', id),
        leaf('revisionNumber', revision),
        explained('TimeSeries', series),
      ),
    ),
  );

export interface Confirmation extends DayDocument {
  /** Every side has had its say in this process. */
  final: boolean;
  confirms?: Reference;
  confirmed: readonly ExplainedSeries[];
  /** What the receiver did not declare, but is bound by. */
  imposed: readonly ExplainedSeries[];
}

/** A Confirmation_MarketDocument 5.3. */
export function writeConfirmationDocument(document: Confirmation): Uint8Array {
  const { confirms, confirmed, imposed } = document;
  const whole = imposed.length === 0 && confirmed.every(({ reasons }) => reasons[0].code === REASON.matched);
  return writeXml(
    'Confirmation_MarketDocument',
    'urn:iec62325.351:tc57wg16:451-2:confirmationdocument:5:3',
    idLeaf('mRID', document.id),
    leaf('type', document.final ? 'A08' : 'A07'),
    created(document.createdAt),
    fromOperator(document),
    interval('schedule_Period.timeInterval', document),
    idLeaf('confirmed_MarketDocument.mRID', confirms?.id),
    leaf('confirmed_MarketDocument.revisionNumber', confirms?.revision),
    coded('domain', document.domain),
    leaf('process.processType', document.processType),
    reasonsOf([{ code: whole ? REASON.scheduleAccepted : REASON.schedulePartlyAccepted }]),
    withPoints(imposed).map((series) => explained('Imposed_TimeSeries', series)),
    confirmed.map((series) => explained('Confirmed_TimeSeries', series)),
  );
}
