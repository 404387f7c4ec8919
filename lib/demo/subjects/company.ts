import { addDays } from '@/lib/engine/time/days';
import { changeCompanyDetails } from '@/lib/market/company/change-details';
import { requestBankChange } from '@/lib/market/company/make-request';
import { reinstateParty, suspendParty } from '@/lib/market/company/suspend-party';
import { recordIncomeUse } from '@/lib/market/income/record-use';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { callerOfParty, DEMO_PASSWORD, STAFF } from './people';

const idOf = async ({ portal }: Stage, code: string): Promise<string> =>
  (await portal.database.db.party.findUniqueOrThrow({ where: { code } })).id;

/** A suspension that was lifted, a licence about to run out, a bank account that waits, and income put to use. */
export function companySteps({ today, firstDay }: Timeline): Step[] {
  const standing = (day: number, change: typeof suspendParty, reason: string): Step => ({
    at: momentOn(addDays(firstDay, day), '15:00'),
    async run(stage) {
      await change(await callerOf(stage, STAFF.marketOperator), { id: await idOf(stage, 'DIVI'), reason });
    },
  });
  return [
    standing(3, suspendParty, 'Garancia financiare ka skaduar.'),
    standing(5, reinstateParty, 'U dorëzua garancia e re.'),
    {
      at: momentOn(addDays(today, -9), '10:00'),
      async run(stage) {
        await changeCompanyDetails(await callerOf(stage, STAFF.marketOperator), {
          id: await idOf(stage, 'PERRIA'),
          address: 'Rruga e Përrallave 6, Peshkopi',
          representativeName: 'Arben Trillimi',
          representativeTitle: 'Administrator',
          licenceNumber: 'DEMO-006',
          licenceExpiresOn: addDays(today, 24),
          contactName: 'Arben Trillimi',
          contactEmail: 'admin@perria.example',
          contactPhone: '+355 4 000 0006',
        });
      },
    },
    {
      at: momentOn(addDays(today, -1), '11:00'),
      async run(stage) {
        // No bank has the code 000.
        const account = {
          bankName: 'Banka e Thesarit të Fshehur (demo)',
          iban: 'AL09000000000000000000000012',
          bic: 'DEMOALT0',
        };
        await requestBankChange(await callerOfParty(stage, 'QEROSI'), {
          ...account,
          reason: 'Ndërruam bankën.',
          password: DEMO_PASSWORD,
        });
      },
    },
    {
      at: momentOn(addDays(today, -2), '12:00'),
      async run(stage) {
        await recordIncomeUse(await callerOf(stage, STAFF.settlement), {
          day: addDays(today, -2),
          purpose: 'maintenance',
          description: 'Izolatorë të rinj në një linjë interkonjeksioni, fatura DEMO-17',
          amountEur: '18400',
        });
      },
    },
  ];
}
