import { defineMessages } from '../../define-messages';

/** Read in the browser by `useMessages`, which knows only plain `{name}` arguments. */
export const grid = defineMessages({
  period: ['Period', 'Periudha'],
  total: ['Total', 'Gjithsej'],
  undo: ['Undo', 'Zhbëj'],
  redo: ['Redo', 'Ribëj'],
  fill: ['Fill down', 'Mbush poshtë'],
  remove: ['Remove {column}', 'Hiq {column}'],
  locked: ['closed', 'e mbyllur'],
  lockedCell: ['This cell cannot be changed.', 'Kjo qelizë nuk mund të ndryshohet.'],
  keys: [
    'Type, or paste from Excel. Shift+arrows select, Ctrl+D fills down, Ctrl+Z undoes. Esc, then Tab, leaves the grid.',
    'Shkruani ose ngjitni nga Excel. Shift+shigjetat përzgjedhin, Ctrl+D mbush poshtë, Ctrl+Z zhbën. Esc, pastaj Tab, del nga tabela.',
  ],
  selected: ['Cells: {count} · Sum: {sum}', 'Qeliza: {count} · Shuma: {sum}'],
  pasted: ['Pasted {rows} × {columns} (rows × columns).', 'U ngjitën {rows} × {columns} (rreshta × kolona).'],
  pastedShort: ['The grid has {rows} rows: check the last ones.', 'Tabela ka {rows} rreshta: kontrolloni të fundit.'],
  pastedLocked: ['Closed cells left as they were: {count}.', 'Qeliza të mbyllura që mbetën siç ishin: {count}.'],
  pastedHeading: ['The row of headings was left out.', 'Rreshti i titujve u la jashtë.'],
  pastedLabels: ['The column of times was left out.', 'Kolona e orëve u la jashtë.'],
  tooManyRows: [
    'Nothing was pasted: the block has {size} rows, and there is room for {room} from this cell.',
    'Nuk u ngjit asgjë: blloku ka {size} rreshta, ndërsa nga kjo qelizë ka vend për {room}.',
  ],
  tooManyColumns: [
    'Nothing was pasted: the block has {size} columns, and there is room for {room} from this cell.',
    'Nuk u ngjit asgjë: blloku ka {size} kolona, ndërsa nga kjo qelizë ka vend për {room}.',
  ],
  otherTime: [
    'Nothing was pasted: the row for {given} would land on {found}.',
    'Nuk u ngjit asgjë: rreshti i orës {given} do të binte te {found}.',
  ],
  mixedMarks: [
    'Nothing was pasted: {point} and {comma} have different decimal marks.',
    'Nuk u ngjit asgjë: {point} dhe {comma} kanë shenja dhjetore të ndryshme.',
  ],
  ask: ['What does {value} mean in the pasted block?', 'Çfarë do të thotë {value} në bllokun e ngjitur?'],
  asDecimal: ['A decimal: about {about}', 'Numër dhjetor: rreth {about}'],
  asThousands: ['Thousands: {whole}', 'Mijëshe: {whole}'],
  fault: {
    notANumber: ['This is not a number.', 'Ky nuk është numër.'],
    ambiguous: [
      'This could be a decimal or thousands. Write decimals with a point, and thousands with no mark.',
      'Ky mund të jetë numër dhjetor ose mijëshe. Shkruajini dhjetoret me presje dhe mijëshet pa shenjë.',
    ],
    negative: ['The value cannot be negative.', 'Vlera nuk mund të jetë negative.'],
    notWhole: ['The value must be a whole number.', 'Vlera duhet të jetë numër i plotë.'],
    tooFine: ['Decimal places allowed: {places}.', 'Shifra të lejuara pas presjes: {places}.'],
    tooLarge: ['The value cannot be above {max}.', 'Vlera nuk mund të jetë mbi {max}.'],
  },
  days: ['{days} d {hours} h', '{days} d {hours} orë'],
});
