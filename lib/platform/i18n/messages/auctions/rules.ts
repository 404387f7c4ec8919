import { defineMessages } from '../../define-messages';

export const rules = defineMessages({
  title: ['Auction rules', 'Rregullat e ankandeve'],
  lead: [
    'How capacity is bid for, allocated and paid, under Articles 6 to 11 of the Capacity Allocation Rules.',
    'Si ofertohet, alokohet dhe paguhet kapaciteti, sipas neneve 6 deri në 11 të Rregullave të Alokimit të Kapaciteteve.',
  ],
  accept: ['Accept the rules', 'Prano rregullat'],
  tick: ['I accept these rules on behalf of {party}', 'I pranoj këto rregulla në emër të {party}'],
  accepted: ['Accepted by {name} on {time}.', 'Pranuar nga {name} më {time}.'],
  text: {
    entry: [
      'A registered party that is not suspended may bid once its administrator has accepted these rules.',
      'Një palë e regjistruar dhe e papezulluar mund të ofertojë pasi administratori i saj t’i ketë pranuar këto rregulla.',
    ],
    bids: [
      'A bid is a whole number of MW and a price of zero or more, to the cent. A party may make up to {count} bids for a product, together no more than the offer.',
      'Oferta është një numër i plotë MW dhe një çmim zero ose më i lartë, deri në cent. Një palë mund të bëjë deri në {count} oferta për një produkt, gjithsej jo më shumë se kapaciteti i ofruar.',
    ],
    gate: [
      'Bids are sealed, and can be changed or withdrawn until the gate closes. The instant of receipt decides. From then on they bind.',
      'Ofertat janë të mbyllura dhe mund të ndryshohen ose të tërhiqen deri në mbyllje. Vendos çasti i marrjes. Pas mbylljes ato janë detyruese.',
    ],
    collateral: [
      'The most that a party’s bids in all open auctions can cost, with its fees for this month and later, must be within its collateral limit. Where it is not, the lowest-priced bids drop out at the gate.',
      'Kostoja maksimale e ofertave të palës në të gjitha ankandet e hapura, bashkë me pagesat e këtij muaji e më tej, duhet të jetë brenda kufirit të kolateralit. Përndryshe, ofertat me çmimet më të ulëta përjashtohen në mbyllje.',
    ],
    price: [
      'If the requests do not exceed the offer, all are met free of charge. Otherwise bids are accepted from the highest price down, and every winner pays the last accepted price.',
      'Nëse kërkesat nuk e kalojnë kapacitetin e ofruar, plotësohen të gjitha pa pagesë. Përndryshe ofertat pranohen nga çmimi më i lartë e poshtë dhe çdo fitues paguan çmimin e fundit të pranuar.',
    ],
    ties: [
      'What is left at that price is shared equally among the parties that bid it, up to each one’s request, and rounded down to whole MW. The rest is not allocated.',
      'Sa mbetet me atë çmim ndahet në mënyrë të barabartë mes palëve që e ofruan, deri në kërkesën e secilës, dhe rrumbullakoset poshtë në MW të plota. Pjesa tjetër nuk alokohet.',
    ],
    fee: [
      'The fee is the price × the MW × the hours, in EUR. VAT of {vat}% is added to OST’s {share}% of it, except for a foreign party.',
      'Pagesa është çmimi × MW × orët, në EUR. Mbi pjesën {share}% të OST shtohet TVSH {vat}%, përveçse për palët e huaja.',
    ],
    changes: [
      'OST may postpone or cancel an auction, giving its reason. If the capacity falls while an auction is open, only what is left is sold.',
      'OST mund ta shtyjë ose ta anulojë ankandin, duke dhënë arsyen. Nëse kapaciteti ulet ndërsa ankandi është i hapur, shitet vetëm sa ka mbetur.',
    ],
    rights: [
      'Rights that are not nominated by the day-ahead gate go to the intraday auctions, without refund unless the border’s terms say otherwise. Curtailment is pro rata, and refunds the price paid.',
      'Të drejtat që nuk nominohen deri në mbylljen e ditës në avancë kalojnë në ankandet brenda ditës, pa rimbursim, përveç kur kushtet e kufirit parashikojnë ndryshe. Kufizimi bëhet në përpjesëtim dhe rimburson çmimin e paguar.',
    ],
    publication: [
      'Results are published with all the bids that took part, without the bidders’ names.',
      'Rezultatet publikohen me të gjitha ofertat që morën pjesë, pa emrat e ofertuesve.',
    ],
  },
});
