import { access } from './access';
import { actions } from './actions';
import { api } from './api';
import { applications } from './applications';
import { auctions } from './auctions';
import { calc } from './calc';
import { capacity } from './capacity';
import { common } from './common';
import { company } from './company';
import { documents } from './documents';
import { exchange } from './exchange';
import { files } from './files';
import { groups } from './groups';
import { income } from './income';
import { jobs } from './jobs';
import { metering } from './metering';
import { nominate } from './nominate';
import { notices } from './notices';
import { oversight } from './oversight';
import { parameters } from './parameters';
import { people } from './people';
import { registers } from './registers';
import { rights } from './rights';
import { rules } from './rules';
import { schedules } from './schedules';
import { settlement } from './settlement';
import { site } from './site';
import { statements } from './statements';
import { uploads } from './uploads';
import { corrections, cycle, disputes } from './disputes';
import { billing } from './billing';
import { payments } from './payments';
import { guarantees } from './payments/guarantees';
import { publication } from './publication';
import { insight } from './insight';
import { reserves } from './reserves';
import { dispatch } from './dispatch';
import { balancing } from './balancing';
import { studies } from './studies';
import { interconnection } from './interconnection';
import { control } from './control';

export const messages = {
  control,
  interconnection,
  studies,
  balancing,
  dispatch,
  reserves,
  insight,
  publication,
  payments,
  guarantees,
  billing,
  disputes,
  corrections,
  cycle,
  access,
  actions,
  api,
  applications,
  auctions,
  calc,
  capacity,
  common,
  company,
  documents,
  exchange,
  files,
  groups,
  income,
  jobs,
  metering,
  nominate,
  notices,
  oversight,
  parameters,
  people,
  registers,
  rights,
  rules,
  schedules,
  settlement,
  site,
  statements,
  uploads,
};
