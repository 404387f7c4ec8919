import { defineMessages } from '../define-messages';

export const files = defineMessages({
  kinds: {
    prices: {
      name: ['Day-ahead prices', 'Çmimet e ditës në avancë'],
      help: [
        'A price in EUR/MWh for each hour or quarter-hour: a table, the HUPX workbook or ENTSO-E XML.',
        'Një çmim në EUR/MWh për çdo orë ose çerek ore: tabelë, libri i punës i HUPX ose XML i ENTSO-E.',
      ],
    },
    ace: {
      name: ['Area control error (ACE)', 'Gabimi i kontrollit të zonës (ACE)'],
      help: [
        'The mean error in MW for each period, negative when the system is short.',
        'Gabimi mesatar në MW për çdo periudhë, negativ kur sistemi është në mungesë.',
      ],
    },
    system: {
      name: ['System state and balancing prices', 'Gjendja e sistemit dhe çmimet e balancimit'],
      help: [
        'The official state (−1, 0, 1 or 2), balancing price and average price of each period.',
        'Gjendja zyrtare (−1, 0, 1 ose 2), çmimi i balancimit dhe çmimi mesatar i çdo periudhe.',
      ],
    },
    meter: {
      name: ['Meter readings', 'Leximet e matësve'],
      help: [
        'Injection and withdrawal for each metering point and period.',
        'Injektimi dhe tërheqja për çdo pikë matjeje dhe periudhë.',
      ],
    },
    positions: {
      name: ['Confirmed positions', 'Pozicionet e konfirmuara'],
      help: [
        'The energy that each party bought and sold in each period, in total or by counterparty.',
        'Energjia që çdo palë bleu dhe shiti në çdo periudhë, gjithsej ose sipas kundërpalës.',
      ],
    },
    orders: {
      name: ['Ordered balancing energy', 'Energjia balancuese e urdhëruar'],
      help: [
        'The upward and downward energy that OST ordered from each provider in each period.',
        'Energjia në rritje dhe në ulje që OST i urdhëroi çdo OShB-je në çdo periudhë.',
      ],
    },
    rates: {
      name: ['Exchange rates', 'Kurset e këmbimit'],
      help: [
        'The Bank of Albania’s rate for each day, in ALL for one EUR.',
        'Kursi i Bankës së Shqipërisë për çdo ditë, në ALL për një EUR.',
      ],
    },
    parties: {
      name: ['Parties', 'Palët'],
      help: [
        'One balance responsible party a row, with the day from which it is registered.',
        'Një PPB për çdo rresht, me ditën nga e cila është e regjistruar.',
      ],
    },
    memberships: {
      name: ['Group memberships', 'Anëtarësitë në grupe'],
      help: [
        'Which party is in which balancing group, between which days, and which one leads.',
        'Cila palë është në cilin grup balancimi, në cilat ditë, dhe cila e drejton.',
      ],
    },
    profiles: {
      name: ['Standard profiles', 'Profilet standarde'],
      help: [
        'A factor for each hour, for all days or by month and type of day.',
        'Një koeficient për çdo orë, për të gjitha ditët ose sipas muajit dhe llojit të ditës.',
      ],
    },
    points: {
      name: ['Metering points', 'Pikat e matjes'],
      help: [
        'Each point with its party, the days for which that holds, and its standard profile.',
        'Çdo pikë me palën e saj, ditët për të cilat kjo vlen dhe profilin standard.',
      ],
    },
  },
  fields: {
    start: ['Start', 'Fillimi'],
    end: ['End', 'Mbarimi'],
    date: ['Date', 'Data'],
    hour: ['Hour', 'Ora'],
    minutes: ['Minutes', 'Minuta'],
    unit: ['Unit', 'Njësia'],
    currency: ['Currency', 'Monedha'],
    area: ['Bidding zone', 'Zona e ofertimit'],
    sequence: ['Auction sequence', 'Sekuenca'],
    eur_mwh: ['Price (EUR/MWh)', 'Çmimi (EUR/MWh)'],
    ace_mw: ['ACE (MW)', 'ACE (MW)'],
    state: ['System state', 'Gjendja e sistemit'],
    balancing_eur_mwh: ['Balancing price (EUR/MWh)', 'Çmimi i balancimit (EUR/MWh)'],
    average_eur_mwh: ['Average price (EUR/MWh)', 'Çmimi mesatar (EUR/MWh)'],
    point: ['Metering point', 'Pika e matjes'],
    injection_mwh: ['Injection (MWh)', 'Injektimi (MWh)'],
    withdrawal_mwh: ['Withdrawal (MWh)', 'Tërheqja (MWh)'],
    party: ['Party', 'Pala'],
    counterparty: ['Counterparty', 'Kundërpala'],
    bought_mwh: ['Bought (MWh)', 'Blerë (MWh)'],
    sold_mwh: ['Sold (MWh)', 'Shitur (MWh)'],
    up_mwh: ['Upward (MWh)', 'Në rritje (MWh)'],
    down_mwh: ['Downward (MWh)', 'Në ulje (MWh)'],
    day: ['Day', 'Dita'],
    eur_all: ['Rate (ALL/EUR)', 'Kursi (ALL/EUR)'],
    code: ['Code', 'Kodi'],
    name: ['Name', 'Emri'],
    kind: ['Kind', 'Lloji'],
    nipt: ['NIPT', 'NIPT'],
    eic: ['EIC', 'EIC'],
    address: ['Address', 'Adresa'],
    provider: ['Balancing service provider', 'OShB'],
    provider_from: ['Provider from', 'OShB nga'],
    foreign: ['Foreign', 'E huaj'],
    valid_from: ['Valid from', 'Vlen nga'],
    valid_to: ['Valid to', 'Vlen deri'],
    group: ['Group', 'Grupi'],
    group_name: ['Group name', 'Emri i grupit'],
    leader: ['Leader', 'Lider'],
    profile: ['Profile', 'Profili'],
    profile_name: ['Profile name', 'Emri i profilit'],
    month: ['Month', 'Muaji'],
    day_type: ['Type of day', 'Lloji i ditës'],
    factor: ['Factor', 'Koeficienti'],
    direction: ['Direction', 'Drejtimi'],
    profile_mw: ['Profile power (MW)', 'Fuqia e profilit (MW)'],
    reader: ['Read by', 'Lexohet nga'],
  },
  examples: {
    yes: ['yes', 'po'],
    no: ['no', 'jo'],
    generator: ['generator', 'prodhues'],
    supplier: ['supplier', 'furnizues'],
    generation: ['generation', 'prodhim'],
    consumption: ['consumption', 'konsum'],
    hydro: ['Example Hydro sh.p.k.', 'Shembull Hidro sh.p.k.'],
    supply: ['Example Supply sh.a.', 'Shembull Furnizim sh.a.'],
    group: ['Example group', 'Grup shembull'],
    profile: ['Example profile', 'Profil shembull'],
    plant: ['Example plant', 'Central shembull'],
    substation: ['Example substation', 'Nënstacion shembull'],
  },
  at: {
    row: ['Row {row}: {cause}', 'Rreshti {row}: {cause}'],
    column: ['Column “{column}”: {cause}', 'Kolona “{column}”: {cause}'],
    cell: ['Row {row}, column “{column}”: {cause}', 'Rreshti {row}, kolona “{column}”: {cause}'],
    line: ['Line {row}: {cause}', 'Rreshti {row}: {cause}'],
    element: ['Line {row}, element {column}: {cause}', 'Rreshti {row}, elementi {column}: {cause}'],
  },
  problems: {
    fileTooLarge: [
      'The file is larger than the limit of {limit} MiB for its format. Split it.',
      'Skedari e kalon kufirin prej {limit} MiB për formatin e tij. Ndajeni në pjesë.',
    ],
    unpackedTooLarge: [
      'Unpacked, the workbook is larger than the limit of {limit} MiB. Save it as CSV.',
      'I shpaketuar, libri i punës e kalon kufirin prej {limit} MiB. Ruajeni si CSV.',
    ],
    tooManyParts: [
      'The workbook has more parts than the limit of {limit}.',
      'Libri i punës ka më shumë pjesë se kufiri prej {limit}.',
    ],
    tooManyCells: [
      'The workbook spans more cells than the limit of {limit}. Save it as CSV.',
      'Libri i punës përfshin më shumë qeliza se kufiri prej {limit}. Ruajeni si CSV.',
    ],
    tooManyRows: [
      'The table has more rows than the limit of {limit}. Split it.',
      'Tabela ka më shumë rreshta se kufiri prej {limit}. Ndajeni në pjesë.',
    ],
    tooManyColumns: [
      'The table has more columns than the limit of {limit}.',
      'Tabela ka më shumë kolona se kufiri prej {limit}.',
    ],
    rowTooLong: [
      'The row is longer than the limit of {limit} characters. Look for a quotation mark that is not closed.',
      'Rreshti e kalon kufirin prej {limit} karakteresh. Kërkoni një thonjëz të pambyllur.',
    ],
    textTooLong: [
      'The text is longer than the limit of {limit} characters.',
      'Teksti e kalon kufirin prej {limit} karakteresh.',
    ],
    tooManyDays: [
      'The file holds more days of series than the limit of {limit}. Split it.',
      'Skedari përmban më shumë ditë serish se kufiri prej {limit}. Ndajeni në pjesë.',
    ],
    tooManyPeriods: [
      'The document spans more periods than the limit of {limit}.',
      'Dokumenti përfshin më shumë periudha se kufiri prej {limit}.',
    ],
    tooManyElements: [
      'The document has more elements than the limit of {limit}.',
      'Dokumenti ka më shumë elemente se kufiri prej {limit}.',
    ],
    nestedTooDeep: [
      'Elements are nested deeper than the limit of {limit}.',
      'Elementet janë futur në njëri-tjetrin përtej kufirit prej {limit} nivelesh.',
    ],
    yearOutOfRange: [
      '“{value}” is outside the limit of the years {first} to {last}.',
      '“{value}” është jashtë kufirit të viteve {first}–{last}.',
    ],
    numberTooLarge: [
      '“{value}” is beyond the limit of {limit}. Check the unit and the decimal mark.',
      '“{value}” e kalon kufirin prej {limit}. Kontrolloni njësinë dhe shenjën dhjetore.',
    ],

    emptyFile: ['The file is empty.', 'Skedari është bosh.'],
    unknownFormat: [
      'This is not a CSV table, an XLSX workbook or an XML document.',
      'Ky nuk është tabelë CSV, libër pune XLSX apo dokument XML.',
    ],
    oldWorkbook: [
      'This is an XLS workbook, or one with a password. Save it as XLSX without a password, or as CSV.',
      'Ky është libër pune XLS ose me fjalëkalim. Ruajeni si XLSX pa fjalëkalim, ose si CSV.',
    ],
    notAWorkbook: [
      'This archive is not an XLSX workbook. Unpack it, or save the table as XLSX or CSV.',
      'Ky arkiv nuk është libër pune XLSX. Shpaketojeni, ose ruajeni tabelën si XLSX apo CSV.',
    ],
    damagedWorkbook: [
      'The workbook is damaged or cut short. Save it again.',
      'Libri i punës është i dëmtuar ose i cunguar. Ruajeni sërish.',
    ],
    tableExpected: [
      'This is an XML document. Send a CSV table or an XLSX workbook.',
      'Ky është dokument XML. Dërgoni një tabelë CSV ose një libër pune XLSX.',
    ],
    unknownEncoding: ['The encoding “{value}” is not known.', 'Kodimi “{value}” nuk njihet.'],
    ambiguousEncoding: [
      'The file does not state its encoding, and “{value}” depends on it. Choose the encoding (perhaps {likely}), or save the file as UTF-8.',
      'Skedari nuk e tregon kodimin, dhe “{value}” varet prej tij. Zgjidhni kodimin (ndoshta {likely}), ose ruajeni skedarin si UTF-8.',
    ],
    unreadableText: [
      '“{value}” holds a character that cannot be read.',
      '“{value}” përmban një karakter që nuk lexohet.',
    ],
    brokenQuotes: [
      'A quotation mark is misplaced or not closed. The file may be cut short.',
      'Një thonjëz është e vendosur gabim ose e pambyllur. Skedari mund të jetë i cunguar.',
    ],

    noRows: ['The table has no rows below its headings.', 'Tabela nuk ka rreshta nën titujt e kolonave.'],
    noValues: ['No period in the file has a value.', 'Asnjë periudhë në skedar nuk ka vlerë.'],
    unknownSheet: [
      'The workbook has no sheet “{value}”. It has: {sheets}.',
      'Libri i punës nuk ka fletë “{value}”. Ka: {sheets}.',
    ],
    ambiguousSheet: [
      'Several sheets hold such a table: {sheets}. Choose one.',
      'Disa fletë përmbajnë një tabelë të tillë: {sheets}. Zgjidhni njërën.',
    ],
    missingColumn: [
      'No column was recognised as {field}. The headings are: {headings}.',
      'Asnjë kolonë nuk u njoh si {field}. Titujt janë: {headings}.',
    ],
    missingTime: [
      'No column gives the period: start, or date and hour. The headings are: {headings}.',
      'Asnjë kolonë nuk jep periudhën: fillimin, ose datën dhe orën. Titujt janë: {headings}.',
    ],
    unknownColumn: [
      'The table has no column “{value}”. The headings are: {headings}.',
      'Tabela nuk ka kolonë “{value}”. Titujt janë: {headings}.',
    ],
    unknownField: [
      'This kind of file has no field “{value}”. It has: {fields}.',
      'Ky lloj skedari nuk ka fushë “{value}”. Ka: {fields}.',
    ],
    ambiguousColumn: [
      'Several columns could be {field}: {headings}. Choose one.',
      'Disa kolona mund të jenë {field}: {headings}. Zgjidhni njërën.',
    ],
    columnUsedTwice: [
      'It is chosen for both {first} and {second}.',
      'Është zgjedhur si për {first}, ashtu edhe për {second}.',
    ],
    loneRepeatedTime: [
      'On {day} this time comes twice, but the file has it once and its neighbours twice. Add the missing row, even empty, or give the offset.',
      'Më {day} kjo orë vjen dy herë, por skedari e ka një herë dhe ato pranë saj dy herë. Shtoni rreshtin që mungon, qoftë edhe bosh, ose jepni zhvendosjen nga UTC.',
    ],
    maybeCounterparty: [
      'Some rows are equal but for this column, which is not read. Choose it as the counterparty, or say that the file has none.',
      'Disa rreshta janë të njëjtë përveç kësaj kolone, që nuk lexohet. Zgjidheni si kundërpalë, ose tregoni që skedari nuk ka kundërpalë.',
    ],
    contradictedUnit: [
      'The unit was given as {chosen}, but the file’s title says {units}.',
      'Njësia është dhënë si {chosen}, por titulli i skedarit thotë {units}.',
    ],
    unrecognisedEnergy: [
      'It was not recognised, and {field} has no column. Choose this one for it, or say that {field} is not to be read.',
      'Nuk u njoh, dhe {field} nuk ka kolonë. Zgjidhni këtë për të, ose tregoni që {field} të mos lexohet.',
    ],
    missingSubject: [
      'Name the point or the party whose values it holds.',
      'Shënoni pikën ose palën, vlerat e së cilës përmban.',
    ],
    extraCells: [
      'The row has {count} cells under {expected} headings. Look for a separator inside a number or a name.',
      'Rreshti ka {count} qeliza nën {expected} tituj. Kërkoni një ndarës brenda një numri ose emri.',
    ],
    missingCells: [
      'The row has only {count} of {expected} cells. The file may be cut short.',
      'Rreshti ka vetëm {count} nga {expected} qeliza. Skedari mund të jetë i cunguar.',
    ],

    emptyCell: ['A value is needed here.', 'Këtu duhet një vlerë.'],
    errorCell: [
      'The cell holds the spreadsheet error {value}.',
      'Qeliza përmban gabimin {value} të fletës llogaritëse.',
    ],
    uncalculatedFormula: [
      'The cell holds a formula with no stored result. Open the workbook and save it again.',
      'Qeliza përmban një formulë pa rezultat të ruajtur. Hapeni librin e punës dhe ruajeni sërish.',
    ],
    notANumber: ['“{value}” is not a number.', '“{value}” nuk është numër.'],
    ambiguousNumber: [
      '“{value}” is ambiguous: it may mean {decimal} or {whole}, and nothing in the file settles it. Choose the decimal mark.',
      '“{value}” është e dykuptimtë: mund të jetë {decimal} ose {whole}, dhe skedari nuk e sqaron. Zgjidhni shenjën dhjetore.',
    ],
    otherDecimalMark: [
      '“{value}” does not fit the file’s decimal mark, which is “{mark}”.',
      '“{value}” nuk përputhet me shenjën dhjetore të skedarit, që është “{mark}”.',
    ],
    tooManyPlaces: [
      '“{value}” has more decimal places than the limit of {places}.',
      '“{value}” ka më shumë shifra dhjetore se kufiri prej {places}.',
    ],
    notWhole: ['“{value}” is not a whole number.', '“{value}” nuk është numër i plotë.'],
    finerThanWh: [
      '“{value}” has too many decimal places: the limit is a whole watt-hour (0.000001 MWh).',
      '“{value}” ka tepër shifra dhjetore: kufiri është një vat-orë e plotë (0,000001 MWh).',
    ],
    negativeEnergy: [
      '“{value}” is negative. Each direction has its own column and no sign.',
      '“{value}” është negative. Çdo drejtim ka kolonën e vet dhe shkruhet pa shenjë.',
    ],
    belowMinimum: ['“{value}” is less than {minimum}.', '“{value}” është më e vogël se {minimum}.'],
    notPositive: ['“{value}” must be more than zero.', '“{value}” duhet të jetë më e madhe se zero.'],
    notAFlag: ['“{value}” is neither yes nor no.', '“{value}” nuk është as po, as jo.'],
    notAChoice: ['“{value}” is not one of: {choices}.', '“{value}” nuk është një nga: {choices}.'],
    otherCurrency: [
      'The prices are in {currency}. Only EUR is accepted.',
      'Çmimet janë në {currency}. Pranohet vetëm EUR.',
    ],
    wrongUnit: ['The unit “{value}” does not fit this value.', 'Njësia “{value}” nuk i përshtatet kësaj vlere.'],
    averageNeeded: ['State 2 needs the average price.', 'Gjendja 2 kërkon çmimin mesatar.'],
    endsBeforeStart: [
      'The last day, {last}, is before the first, {first}.',
      'Dita e fundit, {last}, është para së parës, {first}.',
    ],
    conflictingRecord: [
      'Rows {other} and {row} give different values for {value}.',
      'Rreshtat {other} dhe {row} japin vlera të ndryshme për {value}.',
    ],

    notADay: [
      '“{value}” is not a date. Write it as 2026-01-31 or 31.01.2026.',
      '“{value}” nuk është datë. Shkruajeni si 2026-01-31 ose 31.01.2026.',
    ],
    notATime: [
      '“{value}” is not a date and time. Write it as 2026-01-31 14:00.',
      '“{value}” nuk është datë dhe orë. Shkruajeni si 2026-01-31 14:00.',
    ],
    notAnHour: [
      '“{value}” is not an hour. Write it as 1 to 24, H00, 14:00 or 14:00-15:00.',
      '“{value}” nuk është orë. Shkruajeni si 1 deri 24, H00, 14:00 ose 14:00-15:00.',
    ],
    ambiguousDate: [
      '“{value}” is ambiguous: the day or the month may come first, and nothing in the file settles it. Choose the date order.',
      '“{value}” është e dykuptimtë: e para mund të jetë dita ose muaji, dhe skedari nuk e sqaron. Zgjidhni rendin e datës.',
    ],
    otherDateOrder: [
      '“{value}” has its day and month in another order than the rest of the file.',
      '“{value}” e ka ditën dhe muajin në rend tjetër nga pjesa tjetër e skedarit.',
    ],
    missingYear: [
      '“{value}” has no year, and no date above the table gives one that fits.',
      '“{value}” nuk ka vit, dhe asnjë datë mbi tabelë nuk jep një vit që përputhet.',
    ],
    ambiguousHour: [
      'Hour “{value}” is ambiguous: the file does not show whether a day starts with hour 0 or hour 1. Choose the first hour.',
      'Ora “{value}” është e dykuptimtë: skedari nuk tregon nëse dita fillon me orën 0 apo me orën 1. Zgjidhni orën e parë.',
    ],
    ambiguousLength: [
      'The file does not show whether its periods last 15 or 60 minutes. Choose the length; no other is accepted.',
      'Skedari nuk tregon nëse periudhat zgjasin 15 apo 60 minuta. Zgjidhni kohëzgjatjen; të tjera nuk pranohen.',
    ],
    notChosenLength: [
      'The rows of {day} are not {minutes} minutes apart, which is the length that was chosen.',
      'Rreshtat e datës {day} nuk janë çdo {minutes} minuta, sa është kohëzgjatja e zgjedhur.',
    ],
    ambiguousUnit: [
      'Its heading has no unit, and the lines above name several: {units}.',
      'Titulli i saj nuk ka njësi, dhe rreshtat më sipër përmendin disa: {units}.',
    ],
    otherZone: [
      'The times are in {value}. Give them in market time (CET/CEST), in UTC or with an offset.',
      'Orët janë në {value}. Jepini në orën e tregut (CET/CEST), në UTC ose me diferencën nga UTC.',
    ],
    wrongSeason: [
      '“{value}” names a zone that is not in force at that time: winter is CET, summer is CEST.',
      '“{value}” përmend një zonë që nuk është në fuqi në atë kohë: dimri është CET, vera CEST.',
    ],
    skippedTime: [
      '“{value}” does not exist: the clocks go from 02:00 to 03:00 that night.',
      '“{value}” nuk ekziston: atë natë ora kalon nga 02:00 në 03:00.',
    ],
    noSuchPeriod: [
      '{day} has {count} periods, so “{value}” does not exist.',
      '{day} ka {count} periudha, prandaj “{value}” nuk ekziston.',
    ],
    otherLength: [
      'A period lasts 15 or 60 minutes, which “{value}” does not.',
      'Një periudhë zgjat 15 ose 60 minuta; “{value}” jo.',
    ],
    quartersExpected: [
      'This row is an hour, and the table needs a row for each quarter-hour.',
      'Ky rresht është një orë, ndërsa tabela kërkon një rresht për çdo çerek ore.',
    ],
    lengthsDisagree: [
      'The period is given as both {first} and {second} minutes long.',
      'Periudha është dhënë njëherësh {first} dhe {second} minuta e gjatë.',
    ],
    offBoundary: [
      'A period of {minutes} minutes cannot start at “{value}”.',
      'Një periudhë prej {minutes} minutash nuk mund të fillojë në “{value}”.',
    ],
    offSample: [
      'Set-points come every four seconds from the full minute, so there is none at “{value}”.',
      'Vlerat e kërkuara vijnë çdo katër sekonda nga minuta e plotë, prandaj nuk ka asnjë në “{value}”.',
    ],
    outsideDays: [
      '“{value}” is outside the days that this file may hold: {first} to {last}.',
      '“{value}” është jashtë ditëve që mund të përmbajë ky skedar: nga {first} deri më {last}.',
    ],
    unorderedRepeatedHour: [
      'On {day} the clocks show 02:00 twice, and the order of the rows does not tell which is meant. Give the offset from UTC.',
      'Më {day} ora 02:00 përsëritet dhe radha e rreshtave nuk tregon për cilën bëhet fjalë. Jepni zhvendosjen nga UTC.',
    ],
    mixedLengths: [
      'Rows {other} and {row} give {day} of one series in both hours and quarter-hours. Use one length for a day.',
      'Rreshtat {other} dhe {row} e japin ditën {day} të një serie si në orë, ashtu edhe në çerekë ore. Përdorni një kohëzgjatje për një ditë.',
    ],
    conflictingPeriod: [
      'The period starting {start} is given twice with different values, in row {other} and row {row}.',
      'Periudha që fillon në {start} është dhënë dy herë me vlera të ndryshme, në rreshtin {other} dhe në rreshtin {row}.',
    ],
    severalAreas: [
      'The file holds prices of several zones: {areas}. Send one zone at a time.',
      'Skedari përmban çmime të disa zonave: {areas}. Dërgoni çdo zonë më vete.',
    ],

    noAmount: ['The row has no amount.', 'Rreshti nuk ka shumë.'],
    unclearDirection: [
      'The row does not say clearly whether the money came in or went out.',
      'Rreshti nuk e tregon qartë nëse paratë kanë hyrë apo kanë dalë.',
    ],
    noCurrency: [
      'The table names no currency. Choose the account’s currency, or add a column for it.',
      'Tabela nuk e tregon monedhën. Zgjidhni monedhën e llogarisë ose shtoni një kolonë për të.',
    ],
    unclearCurrency: [
      'The currency is given as {value}. It must be one of ALL and EUR.',
      'Monedha është dhënë si {value}. Duhet të jetë vetëm ALL ose vetëm EUR.',
    ],
    balancesDiffer: [
      'The opening balance and the entries come to {reached}, but the closing balance is {closing}. Get the statement from the bank again.',
      'Gjendja fillestare dhe veprimet japin {reached}, por gjendja përfundimtare është {closing}. Merreni sërish nxjerrjen nga banka.',
    ],

    doctype: ['A document with a DOCTYPE is not accepted.', 'Një dokument me DOCTYPE nuk pranohet.'],
    malformedXml: ['The XML is damaged or cut short ({detail}).', 'XML-ja është e dëmtuar ose e cunguar ({detail}).'],
    notAPriceDocument: [
      'This is {value}, not an ENTSO-E price document (type A44).',
      'Ky është {value}, jo dokument çmimesh i ENTSO-E (lloji A44).',
    ],
    acknowledgement: [
      'This is an acknowledgement, not prices. It says: {reason}',
      'Ky është konfirmim marrjeje, jo çmime. Aty thuhet: {reason}',
    ],
    noDayAhead: [
      'The file holds no day-ahead prices of auction sequence 1.',
      'Skedari nuk përmban çmime të ditës në avancë të sekuencës 1 të ankandit.',
    ],
    missingElement: ['{element} is missing or empty.', '{element} mungon ose është bosh.'],
    repeatedElement: ['{element} is given more than once.', '{element} është dhënë më shumë se një herë.'],
    badInterval: [
      '“{value}” is not a UTC interval of whole periods.',
      '“{value}” nuk është interval në UTC me periudha të plota.',
    ],
    badPosition: [
      'Position “{value}” is not between 1 and {count}.',
      'Pozicioni “{value}” nuk është midis 1 dhe {count}.',
    ],
    conflictingPosition: [
      'Position {value} is given twice with different values, in line {other} and line {row}.',
      'Pozicioni {value} është dhënë dy herë me vlera të ndryshme, në rreshtin {other} dhe në rreshtin {row}.',
    ],
    otherCurveType: [
      'Curve type “{value}” is not accepted. Use A01 or A03.',
      'Lloji i kurbës “{value}” nuk pranohet. Përdorni A01 ose A03.',
    ],
    documentTooLarge: [
      'The file is larger than the limit of {limit} MiB for this kind of file.',
      'Skedari e kalon kufirin prej {limit} MiB për këtë lloj skedari.',
    ],
    xmlExpected: ['This is not an XML document. Send {expected}.', 'Ky nuk është dokument XML. Dërgoni {expected}.'],
    otherDocument: ['This is {value}. Send {expected}.', 'Ky është {value}. Dërgoni {expected}.'],
    tooManySeries: [
      'The file has more series than the limit of {limit}.',
      'Skedari ka më shumë seri se kufiri prej {limit}.',
    ],
    missingPositions: [
      'Positions {positions} are missing. Curve type A01 needs every position, and A03 the first.',
      'Mungojnë pozicionet {positions}. Kurba A01 kërkon çdo pozicion, ndërsa A03 të parin.',
    ],
    outsideDocument: [
      'The period starting {start} is outside the document’s own interval.',
      'Periudha që fillon në {start} është jashtë intervalit të vetë dokumentit.',
    ],
    signedQuantity: [
      '“{value}” is negative. Each direction has its own series and no sign.',
      '“{value}” është negative. Çdo drejtim ka serinë e vet dhe shkruhet pa shenjë.',
    ],
    finerThanKw: [
      '“{value}” has too many decimal places: the limit is a whole kilowatt (0.001 MW).',
      '“{value}” ka tepër shifra dhjetore: kufiri është një kilovat i plotë (0,001 MW).',
    ],
    badResolution: [
      'The resolution “{value}” does not divide its Period into whole steps.',
      'Rezolucioni “{value}” nuk e ndan periudhën e vet në hapa të plotë.',
    ],
    conditionalBid: [
      'Indivisible, block and linked bids are not accepted. Set divisible to A01 and blockBid to A02.',
      'Ofertat e pandashme, në bllok ose të lidhura nuk pranohen. Vendosni divisible A01 dhe blockBid A02.',
    ],
    noSeriesColumn: [
      'No column was recognised as a series, such as “Generation” or “Sale CODE”. The headings are: {headings}.',
      'Asnjë kolonë nuk u njoh si seri, p.sh. “Gjenerim” ose “Shitje KODI”. Titujt janë: {headings}.',
    ],
    unknownSeries: [
      'It holds numbers but names no series. Head it Generation or Consumption, or Purchase, Sale, Import or Export and one code.',
      'Përmban numra, por nuk emërton një seri. Titullojeni Gjenerim ose Konsum, ose Blerje, Shitje, Import apo Eksport dhe një kod.',
    ],
    repeatedSeries: [
      'An earlier column holds the same series. Add the two up in one.',
      'Një kolonë e mëparshme përmban të njëjtën seri. Mblidhini të dyja në një.',
    ],
    severalParties: [
      'The table names several parties: {parties}. Send one at a time.',
      'Tabela përmend disa palë: {parties}. Dërgoni secilën më vete.',
    ],
    severalDays: [
      'The file holds several days: {days}. Send one day at a time.',
      'Skedari përmban disa ditë: {days}. Dërgoni çdo ditë më vete.',
    ],
    missingPeriods: [
      'Periods of {day} without a row: {count}, the first starting {start}. Every period needs its row, even an empty one.',
      'Periudha të datës {day} pa rresht: {count}, e para fillon në {start}. Çdo periudhë duhet të ketë rreshtin e vet, qoftë edhe bosh.',
    ],
  },
  schedule: {
    sheet: ['Schedule', 'Skeduli'],
    border: ['Border', 'Kufiri'],
    balance: ['Balance', 'Bilanci'],
    help: {
      sheet: ['Help', 'Ndihmë'],
      rows: [
        'Keep every row. Values are in MW, without a sign, to three decimals at most. An empty cell is 0. Times are market time.',
        'Mbani çdo rresht. Vlerat janë në MW, pa shenjë, me të shumtën tri shifra dhjetore. Qeliza bosh është 0. Orët janë në orën e tregut.',
      ],
      columns: [
        'For another series, add a column headed Purchase, Sale, Import or Export and a code from below. The balance must be 0 in every period.',
        'Për një seri tjetër, shtoni një kolonë me titull Blerje, Shitje, Import ose Eksport dhe një kod nga më poshtë. Bilanci duhet të jetë 0 në çdo periudhë.',
      ],
      borderColumns: [
        'For another party, add a column headed Import or Export and a code from below. Import flows into the area of OST, and export out of it.',
        'Për një palë tjetër, shtoni një kolonë me titull Import ose Eksport dhe një kod nga më poshtë. Importi hyn në zonën e OST-së, eksporti del prej saj.',
      ],
    },
  },
  notes: {
    emptySeries: ['A series with no Period was passed over.', 'Një seri pa Period u kapërcye.'],
    encoding: ['The file was read as {encoding}.', 'Skedari u lexua si {encoding}.'],
    sheet: ['The sheet “{sheet}” was read.', 'U lexua fleta “{sheet}”.'],
    ignoredColumns: ['Columns not read: {headings}.', 'Kolona të palexuara: {headings}.'],
    skippedRows: [
      'Rows passed over as totals, comments or repeated headings: {rows}.',
      'Rreshta të kapërcyer si totale, komente ose tituj të përsëritur: {rows}.',
    ],
    absentIsZero: [
      'There is no column for {field}, so it is 0, except where the portal already has a value.',
      'Nuk ka kolonë për {field}, prandaj merret 0, përveç aty ku portali ka tashmë një vlerë.',
    ],
    converted: ['Values in {unit} were converted.', 'Vlerat në {unit} u konvertuan.'],
    unitAssumed: [
      'The file states no unit, so energies were read as MWh.',
      'Skedari nuk tregon njësi, prandaj energjitë u lexuan si MWh.',
    ],
    hoursAssumed: [
      'The file states no length of period, so its periods were read as hours.',
      'Skedari nuk tregon kohëzgjatjen e periudhës, prandaj periudhat u lexuan si orë.',
    ],
    hoursFromOne: ['Hour 1 was read as 00:00–01:00.', 'Ora 1 u lexua si 00:00–01:00.'],
    timesAreEnds: ['Each time was read as the end of its period.', 'Çdo kohë u lexua si mbarimi i periudhës së saj.'],
    repeatedHour: [
      'On {day} the clocks show 02:00 twice. The rows were taken in their order: summer time, then winter time.',
      'Më {day} ora 02:00 përsëritet. Rreshtat u morën sipas radhës: ora verore, pastaj ora dimërore.',
    ],
    duplicates: [
      'Rows that repeat another with the same values, counted once: {count}.',
      'Rreshta që përsërisin një tjetër me të njëjtat vlera, të numëruar një herë: {count}.',
    ],
    emptyPeriods: [
      'Periods without a value, left as missing: {count}.',
      'Periudha pa vlerë, të lëna si të munguara: {count}.',
    ],
    unpublished: ['Unpublished periods, left out: {count}.', 'Periudha të papublikuara, të lëna jashtë: {count}.'],
    firstSequence: [
      'The file holds more than one auction sequence. The first was taken.',
      'Skedari përmban më shumë se një sekuencë ankandi. U mor e para.',
    ],
    dayAheadOnly: [
      'Prices other than day-ahead were passed over.',
      'Çmimet që nuk janë të ditës në avancë u kapërcyen.',
    ],
  },
  command: {
    cannotOpen: ['The file cannot be opened ({reason}).', 'Skedari nuk mund të hapet ({reason}).'],
    badOption: ['The value of {option} is not accepted.', 'Vlera e {option} nuk pranohet.'],
    useOption: ['Use {option}.', 'Përdorni {option}.'],
    moreProblems: ['Further problems, not listed: {count}.', 'Probleme të tjera, të palistuara: {count}.'],
    start: ['Start (market time)', 'Fillimi (ora e tregut)'],
    periods: ['Periods read: {count}.', 'Periudha të lexuara: {count}.'],
    series: ['Series read: {count}.', 'Seri të lexuara: {count}.'],
    area: ['Bidding zone: {area}.', 'Zona e ofertimit: {area}.'],
  },
});
