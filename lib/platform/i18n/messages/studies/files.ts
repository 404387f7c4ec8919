import { defineMessages } from '../../define-messages';

export const gridFiles = defineMessages({
  at: ['Line {line}, column {column}: {cause}', 'Rreshti {line}, kolona {column}: {cause}'],
  problems: {
    empty: ['The file is empty.', 'Skedari është bosh.'],
    unknownFormat: [
      'This is neither UCTE-DEF nor a MATPOWER case in text. If it is a zip, unpack it first.',
      'Ky nuk është as UCTE-DEF, as rast MATPOWER në tekst. Nëse është arkiv zip, shpaketojeni më parë.',
    ],
    zeroByte: [
      'A zero byte stands here, which text never has. The file is damaged, or is an archive.',
      'Këtu ndodhet një bajt zero, që teksti nuk e ka kurrë. Skedari është i dëmtuar ose është arkiv.',
    ],
    caseAlone: [
      'A MATPOWER case is a whole model, and cannot be merged with other files.',
      'Rasti MATPOWER është model i plotë dhe nuk bashkohet me skedarë të tjerë.',
    ],
    tooManyBytes: [
      'The limit for a model is {files} files and {limit} MiB in all.',
      'Kufiri për një model është {files} skedarë dhe {limit} MiB gjithsej.',
    ],
    tooManyLines: [
      'The file has more lines than the limit of {limit}.',
      'Skedari ka më shumë rreshta se kufiri prej {limit}.',
    ],
    lineTooLong: [
      'The line is longer than the limit of {limit} characters.',
      'Rreshti e kalon kufirin prej {limit} karakteresh.',
    ],
    tooManyValues: [
      'The case has more values than the limit of {limit}.',
      'Rasti ka më shumë vlera se kufiri prej {limit}.',
    ],
    tooHeavy: [
      'The model cannot be read and solved within the limit of {seconds} seconds and {memory} MiB. Use a smaller equivalent.',
      'Modeli nuk lexohet dhe zgjidhet dot brenda kufirit prej {seconds} sekondash dhe {memory} MiB. Përdorni një ekuivalent më të vogël.',
    ],
    tooLarge: [
      'The limit for a model is {buses} nodes, {branches} branches and {units} generating units.',
      'Kufiri për një model është {buses} nyje, {branches} degë dhe {units} njësi gjeneruese.',
    ],
    tooMeshed: [
      'The nodes are tied together beyond the limit of what can be solved. Use a smaller equivalent.',
      'Nyjet janë të ndërlidhura përtej kufirit të asaj që mund të zgjidhet. Përdorni një ekuivalent më të vogël.',
    ],
    noBuses: ['The model has no nodes.', 'Modeli nuk ka asnjë nyje.'],
    unknownBlock: ['“{value}” starts no block of UCTE-DEF.', '“{value}” nuk hap asnjë bllok të UCTE-DEF.'],
    outsideBlock: [
      'This text stands before the first block. A comment belongs under ##C.',
      'Ky tekst ndodhet para bllokut të parë. Komenti vendoset nën ##C.',
    ],
    outOfColumns: [
      'This column parts two fields and must be blank. A value is too long, or out of its place.',
      'Kjo kolonë ndan dy fusha dhe duhet të jetë bosh. Një vlerë është tepër e gjatë ose jashtë vendit të saj.',
    ],
    notANumber: [
      '“{value}” is not a number with a decimal point, or is beyond the limit of 10¹².',
      '“{value}” nuk është numër me pikë dhjetore, ose e kalon kufirin prej 10¹².',
    ],
    missingValue: ['A value is needed here.', 'Këtu nevojitet një vlerë.'],
    notAChoice: ['“{value}” is not one of: {choices}.', '“{value}” nuk është një nga: {choices}.'],
    negative: ['{value} cannot be negative.', '{value} nuk mund të jetë negative.'],
    notPositive: ['{value} must be above zero.', '{value} duhet të jetë mbi zero.'],
    badNodeCode: [
      '“{value}” is not a node code: its seventh character must be the digit of a voltage level.',
      '“{value}” nuk është kod nyjeje: karakteri i shtatë duhet të jetë shifra e një niveli tensioni.',
    ],
    noZone: [
      'The node {value} has no country. Put a line such as ##ZAL above it.',
      'Nyja {value} nuk ka shtet. Vendosni mbi të një rresht si ##ZAL.',
    ],
    badSetpoint: [
      'A node of the {level} kV level cannot hold {value} kV.',
      'Një nyje e nivelit {level} kV nuk mund të mbajë {value} kV.',
    ],
    twice: [
      '{value} is already given in line {line} of {file}.',
      '{value} është dhënë tashmë në rreshtin {line} të {file}.',
    ],
    unknownBus: ['The model has no node “{value}”.', 'Modeli nuk ka nyje “{value}”.'],
    sameEnds: ['Both ends are the node {value}.', 'Të dy skajet janë nyja {value}.'],
    couplerLevels: [
      'A coupler cannot join nodes of two voltage levels.',
      'Lidhësi i zbarave nuk mund të bashkojë nyje të dy niveleve të tensionit.',
    ],
    noImpedance: [
      'Only a coupler may have neither resistance nor reactance.',
      'Vetëm lidhësi i zbarave mund të mos ketë as rezistencë, as reaktancë.',
    ],
    badRatio: [
      'The rated voltages and taps do not fit the two nodes’ levels. The first winding belongs to the first node.',
      'Tensionet nominale dhe shkallët nuk u përshtaten niveleve të dy nyjeve. Pështjella e parë i përket nyjës së parë.',
    ],
    badTap: [
      'The tap {value} is not a whole number within ±{taps}.',
      'Shkalla {value} nuk është numër i plotë brenda ±{taps}.',
    ],
    unknownTransformer: ['The model has no transformer {value}.', 'Modeli nuk ka transformator {value}.'],
    otherProgramme: [
      'Line {line} of {file} gives another exchange between these countries.',
      'Rreshti {line} i {file} jep një shkëmbim tjetër mes këtyre shteteve.',
    ],
    notData: [
      '“{value}” is code, and code in a case is not run. Load the case in MATPOWER, and write it out with savecase.',
      '“{value}” është kod, dhe kodi në një rast nuk ekzekutohet. Hapeni rastin në MATPOWER dhe ruajeni me savecase.',
    ],
    unclosed: [
      'The table {value} has no closing bracket. The file may be cut short.',
      'Tabela {value} nuk ka kllapë mbyllëse. Skedari mund të jetë i cunguar.',
    ],
    noTable: ['The case lacks mpc.{name}.', 'Rastit i mungon mpc.{name}.'],
    rowWidth: [
      'The row has {count} values where {expected} are needed.',
      'Rreshti ka {count} vlera, ndërsa nevojiten {expected}.',
    ],
    limitsCrossed: [
      'The lower limit {value} is above the upper one.',
      'Kufiri i poshtëm {value} është mbi të sipërmin.',
    ],
    badCostCount: ['The row does not hold {value} terms of a cost.', 'Rreshti nuk përmban {value} terma kostoje.'],
  },
  notes: {
    joined: [
      'X-nodes joined, their own injections dropped ({count}): {names}.',
      'Nyje X të bashkuara, pa injektimet e tyre ({count}): {names}.',
    ],
    noReactiveRange: [
      'Nodes whose two reactive limits are equal, and which hold their voltage without limit ({count}): {names}.',
      'Nyje me dy kufij reaktivë të barabartë, të cilat e mbajnë tensionin pa kufizim ({count}): {names}.',
    ],
    asCoupler: [
      'Lines without impedance, read as couplers ({count}): {names}.',
      'Linja pa impedancë, të lexuara si lidhës zbarash ({count}): {names}.',
    ],
    fixedTaps: [
      'Transformers that stay on the file’s tap, although they have a target ({count}): {names}.',
      'Transformatorë që mbeten në shkallën e skedarit, edhe pse kanë vlerë të synuar ({count}): {names}.',
    ],
    dcLines: [
      'The DC lines are left out, as in MATPOWER unless they are switched on.',
      'Linjat DC nuk merren parasysh, ashtu si në MATPOWER kur nuk aktivizohen.',
    ],
  },
});
