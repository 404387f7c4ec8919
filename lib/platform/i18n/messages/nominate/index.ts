import { defineMessages } from '../../define-messages';
import { grid } from './grid';

export const nominate = defineMessages({ grid });

export const nominateActions = defineMessages({});
