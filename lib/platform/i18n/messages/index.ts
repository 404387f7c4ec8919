import { access } from './access';
import { actions } from './actions';
import { calc } from './calc';
import { common } from './common';
import { documents } from './documents';
import { files } from './files';
import { oversight } from './oversight';
import { parameters } from './parameters';
import { registers } from './registers';
import { rules } from './rules';
import { settlement } from './settlement';
import { site } from './site';
import { statements } from './statements';
import { uploads } from './uploads';

export const messages = {
  access,
  actions,
  calc,
  common,
  documents,
  files,
  oversight,
  parameters,
  registers,
  rules,
  settlement,
  site,
  statements,
  uploads,
};
