import { defineMessages } from '../../define-messages';

export const interconnection = defineMessages({
  nav: {
    between: ['Between operators', 'Ndërmjet operatorëve'],
    exchanges: ['Exchanges', 'Shkëmbimet'],
    blocks: ['Blocks and tie lines', 'Blloqet dhe linjat e interkonjeksionit'],
  },
});

export const interconnectionActions = defineMessages({});

export const interconnectionParameters = defineMessages({});
