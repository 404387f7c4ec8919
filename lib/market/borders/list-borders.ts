import { z } from 'zod';
import { trmOn } from '../capacity/plan-ntc';
import { loadParameters } from '../rules/load-rules';
import { query } from '../use-case/use-case';
import { homeOperator, loadBorders, termsOn } from './borders';

/** Each border with today's terms, or with its first ones if it has yet to open. */
export const listBorders = query({
  permission: 'market.read',
  input: z.object({}),
  async run({ db, today }) {
    const parameters = await loadParameters(db);
    const borders = (await loadBorders(db)).map((border) => {
      const day = border.validFrom > today ? border.validFrom : today;
      return { ...border, day, terms: termsOn(border, day), trmMw: trmOn(border, parameters, day) };
    });
    return { today, home: await homeOperator(db), borders };
  },
});
