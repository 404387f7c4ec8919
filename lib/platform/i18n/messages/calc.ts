import { defineMessages } from '../define-messages';

export const calc = defineMessages({
  problems: {
    noFolder: [
      'This is not a folder. If it is a zip, unpack it first.',
      'Kjo nuk është dosje. Nëse është arkiv zip, shpaketojeni më parë.',
    ],
    noFile: ['The folder lacks this file.', 'Dosjes i mungon ky skedar.'],
    notAFile: ['This is not a plain file.', 'Ky nuk është skedar i zakonshëm.'],
    tooManyPeriods: [
      'The parties in their accounts ({members}) times the periods ({periods}) exceed the limit of {limit}. Split the folder.',
      'Palët në llogaritë e tyre ({members}) shumëzuar me periudhat ({periods}) e kalojnë kufirin prej {limit}. Ndajeni dosjen.',
    ],
    unknownSetting: [
      '“{name}” is not a known name. The names are: {names}.',
      '“{name}” nuk është emër i njohur. Emrat janë: {names}.',
    ],
    noSetting: ['A row for {name} is missing.', 'Mungon rreshti për {name}.'],
    notAChoice: [
      '{name} cannot be “{value}”. It is one of: {choices}.',
      '{name} nuk mund të jetë “{value}”. Vlerat e lejuara: {choices}.',
    ],
    notInRange: [
      '{name} cannot be “{value}”. It is a number within the limits {min} and {max}, with at most {places} decimal places.',
      '{name} nuk mund të jetë “{value}”. Duhet të jetë numër brenda kufijve {min} dhe {max}, me të shumtën {places} shifra dhjetore.',
    ],
    settingTwice: [
      '{name} already has another value for the same days, in row {other} of {file}.',
      '{name} ka tashmë një vlerë tjetër për të njëjtat ditë, në rreshtin {other} të {file}.',
    ],
    datedRate: [
      'eur_all has one value for the whole folder. Give it in {file}.',
      'eur_all ka një vlerë të vetme për gjithë dosjen. Jepeni në {file}.',
    ],
    overlap: [
      'The period starting {start} overlaps that of row {other}.',
      'Periudha që fillon më {start} mbivendoset me atë të rreshtit {other}.',
    ],
    otherMinutes: [
      'The period lasts {minutes} minutes, but period_minutes is set to {setting}.',
      'Periudha zgjat {minutes} minuta, por period_minutes është caktuar {setting}.',
    ],
    lackingInput: [
      'The rules “{rules}” apply to this period and need a value in: {columns}.',
      'Për këtë periudhë zbatohen rregullat “{rules}”, të cilat kërkojnë vlerë në: {columns}.',
    ],
    noSystemRow: [
      '{file} has no row for the period starting {start}.',
      '{file} nuk ka rresht për periudhën që fillon më {start}.',
    ],
    twoAccounts: [
      '{party} is in the account {account} here, and in {otherAccount} in row {other}, for the same period.',
      '{party} këtu është në llogarinë {account}, ndërsa në rreshtin {other} është në {otherAccount}, për të njëjtën periudhë.',
    ],
  },
  auction: {
    parties: ['Bidders', 'Ofertuesit'],
    result: ['Result', 'Rezultati'],
    fee: ['Fee (EUR)', 'Pagesa (EUR)'],
    marginal_eur_mwh: ['Marginal price (EUR/MWh)', 'Çmimi marxhinal (EUR/MWh)'],
    offered_mw: ['Offered (MW)', 'Ofruar (MW)'],
    requested_mw: ['Requested (MW)', 'Kërkuar (MW)'],
    allocated_mw: ['Allocated (MW)', 'Alokuar (MW)'],
    income_eur: ['Congestion income (EUR)', 'Të ardhurat nga kongjestioni (EUR)'],
    operator_share_eur: ['This operator’s share (EUR)', 'Pjesa e këtij operatori (EUR)'],
    neighbour_share_eur: ['The neighbour’s share (EUR)', 'Pjesa e operatorit fqinj (EUR)'],
    vat_eur: ['VAT on this operator’s share (EUR)', 'TVSH mbi pjesën e këtij operatori (EUR)'],
  },
  imbalance: {
    periods: ['Imbalance by period', 'Disbalanca sipas periudhës'],
    accounts: ['Accounts', 'Llogaritë'],
    account: ['Account', 'Llogaria'],
    againstOrder: ['against the order', 'në kundërshtim me urdhrin'],
    signs: [
      'A positive imbalance is long. A positive amount is paid to the party, a negative one by it.',
      'Disbalanca pozitive është tepricë. Shuma pozitive i paguhet palës, ajo negative paguhet prej saj.',
    ],
  },
});
