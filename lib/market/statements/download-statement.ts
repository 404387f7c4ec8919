import { z } from 'zod';
import { statementCsv } from '@/lib/formats/statement/csv';
import { statementInputs } from '@/lib/formats/statement/inputs';
import { statementPdf } from '@/lib/formats/statement/pdf';
import { statementXlsx } from '@/lib/formats/statement/xlsx';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { loadExchangeShare } from '../interconnection/shares';
import { field } from '../use-case/fields';
import { denied, found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { loadStatement } from './get-statement';

const WRITERS = { pdf: statementPdf, xlsx: statementXlsx, csv: statementCsv, inputs: statementInputs };

export type StatementDocument = keyof typeof WRITERS;
export const STATEMENT_DOCUMENTS = Object.keys(WRITERS) as StatementDocument[];

export const downloadStatement = query({
  permission: 'statements.read',
  input: z.object({ id: field.id, document: z.string(), locale: z.enum(LOCALES) }),
  async run(context, input) {
    const document = found(STATEMENT_DOCUMENTS.find((each) => each === input.document));
    const statement = await loadStatement(context, input.id);
    const { kind, month, party, account, revision, preliminary } = statement;
    // A share's price depends on the other members' energies, which are not the member's to see.
    if (document === 'inputs' && kind === 'share') throw denied('notFound');

    const whose = kind === 'share' ? `${party.code}-in-${account.code}` : party.code;
    const which = revision ? `r${revision}` : preliminary ? 'preliminary' : 'draft';
    const [format, ending] = document === 'inputs' ? ['zip', '-inputs.zip'] : [document, `.${document}`];
    const exchangeShare = await loadExchangeShare(context, input.id);
    const bytes = await WRITERS[document]({ ...statement, exchangeShare }, language(input.locale));
    return { name: `imbalance-${month}-${whose}-${which}${ending}`, format, bytes };
  },
});
