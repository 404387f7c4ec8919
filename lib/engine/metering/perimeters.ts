import type { Membership } from '../month/register';
import type { Validity } from '../time/days';
import { byFirstDay, outside, within } from './validities';

export interface Exemption extends Validity {
  producer: string;
  taker: string;
}

type Held = Validity & { party: string };

/** IBR 4(1): on the days of its exemption, a producer's points stand in the name of the party that takes its energy. */
export function inPerimeters<Row extends Held>(assignments: readonly Row[], exemptions: readonly Exemption[]): Row[] {
  return assignments.flatMap((assignment) => {
    const own = exemptions.filter(({ producer }) => producer === assignment.party);
    const taken = own.flatMap((exemption) => within({ ...assignment, party: exemption.taker }, exemption));
    const kept = own.reduce((rows, exemption) => rows.flatMap((row) => outside(row, exemption)), [assignment]);
    return [...taken, ...kept].sort(byFirstDay);
  });
}

/** Why a party sees a point: it holds it, takes its energy, or leads the group of the party that answers for it. */
export type Interest = 'own' | 'taken' | 'member';

/** The stretches of assignments that concern a party. No day of a point is in two of them. */
export function concerning<Row extends Held>(
  party: string,
  assignments: readonly Row[],
  exemptions: readonly Exemption[],
  memberships: readonly Membership[],
): (Row & { interest: Interest })[] {
  const led = memberships
    .filter((each) => each.leader && each.party === party)
    .flatMap((lead) =>
      memberships.filter((each) => each.group === lead.group && !each.leader).flatMap((each) => within(each, lead)),
    );
  return assignments.flatMap((assignment): (Row & { interest: Interest })[] => {
    if (assignment.party === party) return [{ ...assignment, interest: 'own' }];
    return inPerimeters([assignment], exemptions).flatMap((part) => {
      const row = { ...part, party: assignment.party };
      if (part.party === party) return [{ ...row, interest: 'taken' as Interest }];
      return led
        .filter((member) => member.party === part.party)
        .flatMap((member) => within({ ...row, interest: 'member' as Interest }, member));
    });
  });
}
