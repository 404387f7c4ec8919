import { z } from 'zod';
import { writeActivationDocument } from '@/lib/formats/reserves/write-activation-document';
import { orderPdf } from '@/lib/formats/reserves/order-pdf';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { loadOrders, ownOrder } from './orders';
import { agreedMw } from './take-steps';

/** The order in the form of IBR Annex D, as an activation document, or its provider's answer as one. */
export const getOrderDocument = query({
  permission: 'reserves.read',
  input: z.object({ id: field.id, document: z.enum(['pdf', 'xml', 'answer']), locale: z.enum(LOCALES).default('sq') }),
  async run(context, { id, document, locale }) {
    const order = await ownOrder(context, id);
    const [follows] = order.followsId ? await loadOrders(context.db, { id: order.followsId }) : [];
    const printed = { ...order, mw: agreedMw(order), follows: follows?.protocol ?? null };
    const name = `order-${order.protocol.split('/').slice(-2).reverse().join('-')}`;
    if (document === 'pdf')
      return { name: `${name}.pdf`, format: 'pdf', bytes: await orderPdf(printed, language(locale)) };
    const answer = document === 'answer' ? found(order.steps.find(({ kind }) => kind === 'answer')) : undefined;
    return {
      name: `${name}${answer ? '-answer' : ''}.xml`,
      format: 'xml',
      bytes: writeActivationDocument(printed, answer),
    };
  },
});
