import { ROLE } from '../entsoe/codes';
import { coded, created, idLeaf, interval, marketIdOf, participant, periodsOf, reasonsOf } from '../entsoe/parts';
import { element, leaf, writeXml } from '../xml/write-xml';
import { BUSINESS_OF_PRODUCT, DIRECTION, PROCESS_OF_PRODUCT } from './codes';
import type { PrintedOrder, PrintedStep } from './printed-order';

const TYPE = { deactivation: 'A36', directActivation: 'A40', response: 'A41' };
const STATUS = { activated: 'A07', cancelled: 'A09', ordered: 'A10', unavailable: 'A11' };

/** An Activation_MarketDocument 6.3: the order or, with `answer`, its provider's response, a series for each unit named. */
export function writeActivationDocument(order: PrintedOrder, answer?: PrintedStep): Uint8Array {
  const { protocol, contract, start, end } = order;
  const { requester, connecting, product } = contract;
  const provider = [
    marketIdOf(contract.provider),
    contract.party ? ROLE.balancingProvider : ROLE.systemOperator,
  ] as const;
  const operator = [requester.eic, ROLE.systemOperator] as const;
  const [sender, receiver] = answer ? [provider, operator] : [operator, provider];
  const cancelled = !answer && (order.status === 'withdrawn' || order.status === 'lapsed');
  const answered = answer?.cause && answer.mw === 0 ? STATUS.unavailable : STATUS.activated;
  const parts = answer?.units?.length ? answer.units : [{ mw: answer?.mw ?? order.mw, eic: null }];
  const text = answer ? [answer.cause, answer.text].filter(Boolean).join(': ') : order.note;
  return writeXml(
    'Activation_MarketDocument',
    'urn:iec62325.351:tc57wg16:451-7:activationdocument:6:3',
    idLeaf('mRID', answer ? `${protocol}/R` : protocol),
    leaf('revisionNumber', cancelled ? 2 : 1),
    leaf('type', answer ? TYPE.response : order.mw === 0 ? TYPE.deactivation : TYPE.directActivation),
    leaf('process.processType', PROCESS_OF_PRODUCT[product]),
    participant('sender', sender[0], sender[1]),
    participant('receiver', receiver[0], receiver[1]),
    created(answer?.at ?? order.createdAt),
    interval('activation_Time_Period.timeInterval', order),
    coded('domain', requester.areaEic),
    idLeaf('order_MarketDocument.mRID', protocol),
    leaf('order_MarketDocument.revisionNumber', 1),
    parts.map(({ mw, eic }, index) =>
      element(
        'TimeSeries',
        idLeaf('mRID', `${protocol}/${index + 1}`),
        coded('resourceProvider_MarketParticipant', provider[0]),
        leaf('businessType', BUSINESS_OF_PRODUCT[product]),
        coded('acquiring_Domain', requester.areaEic),
        coded('connecting_Domain', connecting.areaEic),
        leaf('measurement_Unit.name', 'MAW'),
        leaf('flowDirection.direction', DIRECTION[order.direction]),
        leaf('marketObjectStatus.status', answer ? answered : cancelled ? STATUS.cancelled : STATUS.ordered),
        coded('registeredResource', eic),
        periodsOf([{ start, end }], () => leaf('quantity', mw)),
        reasonsOf(text ? [{ code: 'A95', text }] : []),
      ),
    ),
  );
}
