import type { Fields } from '../../../protocols/fix/message.js';
import { formatTimestamp } from '../../../protocols/fix/timestamp.js';
import { present } from '../../../protocols/fix/writer.js';
import { addDays } from '../../../values/calendar.js';
import { formatPrice, type Price } from '../../../values/price.js';
import { fixDate, Tag } from '../fix/fields.js';
import { instrumentFields } from '../fix/instrument-fields.js';
import type { Listing } from '../market/listing.js';
import { STAGE_CODES } from './statuses.js';

// An instrument as an entry of a Security List.

type Value = string | number | undefined;

/** A made-up LEI. */
const ISSUER = 'ISSUER00000000000001';
const ASSET_CLASSES = { 'interest-rate': 1, currency: 2, equity: 4, commodity: 5, other: 6 };
const CFI_ASSETS = { 'interest-rate': 'D', currency: 'C', equity: 'S', commodity: 'T', other: 'M' };
const ComplexEvent = { KnockedOut: 206, StrikePrice: 209 };
const Source = { ISIN: '4', RIC: '5', WKN: 'B' };
const SIMPLE_UNDERLYING = 5;

const decimal = (price: Price | undefined): Value => (price === undefined ? undefined : formatPrice(price));
const flag = (value: boolean): string => (value ? 'Y' : 'N');

/** A group of two fields to an entry. An entry that lacks a value is left out, and so is an empty group. */
function pairs(count: number, first: number, second: number, entries: readonly (readonly [Value, Value])[]): Fields {
  const whole = entries.filter((entry) => !entry.includes(undefined));
  return present([
    [count, whole.length || undefined],
    ...whole.flatMap(([a, b]) => [[first, a] as const, [second, b] as const]),
  ]);
}

/** 5 is "greater than underlying is in the money", which is a put. */
function boundaryMethod({ instrument }: Listing): number {
  return instrument.putOrCall === 'call' ? 1 : 5;
}

function attributes(listing: Listing): [number, Value][] {
  const { instrument, ending, stage } = listing;
  const { issued, maturity, commodity } = instrument;
  const admitted = `${fixDate(issued)}-00:00:00`;
  const ended = ending && formatTimestamp(ending.time, 0);
  const [base, sub, further] = commodity?.split('/') ?? [];
  const common: [number, Value][] = [
    [603, ended],
    [604, base],
    [605, sub],
    [606, further],
  ];
  if (instrument.product === 'turbo') {
    return [
      [600, flag(commodity !== undefined)],
      [601, 'Y'],
      [602, admitted],
      ...common,
      [614, decimal(listing.barrier)],
      [617, decimal(listing.strike)],
      [618, boundaryMethod(listing)],
    ];
  }
  return [
    ...common,
    [607, fixDate(issued)],
    [608, fixDate(maturity && addDays(maturity, 7))],
    [609, fixDate(maturity)],
    [610, fixDate(maturity)],
    [611, stage === 'delisted' ? ended : undefined],
    [612, listing.barrier === undefined ? undefined : admitted],
    [613, stage === 'knocked-out' ? ended : undefined],
    [615, instrument.leverage],
    [616, 'N'],
  ];
}

function underlyingFields({ instrument, strike, barrier }: Listing): Fields {
  const { underlying, underlyingIsin, underlyingRic, assetClass, product, currency } = instrument;
  return [
    ...present([
      [Tag.NoUnderlyings, 1],
      [Tag.UnderlyingSymbol, underlying],
      [Tag.UnderlyingSecurityID, underlyingIsin ?? underlyingRic],
      [Tag.UnderlyingSecurityIDSource, underlyingIsin ? Source.ISIN : Source.RIC],
      [Tag.UnderlyingFinancialInstrumentFullName, underlying],
      [Tag.UnderlyingAssetClass, ASSET_CLASSES[assetClass]],
      [Tag.UnderlyingAssetType, product === 'turbo' ? undefined : SIMPLE_UNDERLYING],
      [Tag.UnderlyingCurrency, assetClass === 'currency' ? undefined : currency],
    ]),
    ...pairs(Tag.NoUnderlyingSecurityAltID, Tag.UnderlyingSecurityAltID, Tag.UnderlyingSecurityAltIDSource, [
      [underlyingRic, Source.RIC],
    ]),
    ...pairs(Tag.NoUnderlyingComplexEvents, Tag.UnderlyingComplexEventType, Tag.UnderlyingComplexEventPrice, [
      [ComplexEvent.StrikePrice, decimal(strike)],
      [ComplexEvent.KnockedOut, decimal(barrier)],
    ]),
  ];
}

export function definitionFields(listing: Listing): Fields {
  const { instrument, ending } = listing;
  const { product, description, issued } = instrument;
  const [isTurbo, isCall] = [product === 'turbo', instrument.putOrCall === 'call'];
  return [
    ...instrumentFields(instrument),
    ...pairs(Tag.NoSecurityAltID, Tag.SecurityAltID, Tag.SecurityAltIDSource, [
      [instrument.isin, Source.ISIN],
      [instrument.wkn, Source.WKN],
    ]),
    ...present([
      [Tag.CFICode, `R${product === 'warrant' ? 'W' : 'F'}${CFI_ASSETS[instrument.assetClass]}T${isCall ? 'C' : 'P'}E`],
      [Tag.EUSIPACode, { turbo: 2200, warrant: 2100, 'factor-certificate': 2300 }[product]],
      [Tag.MaturityDate, fixDate(ending?.settlement ? ending.date : instrument.maturity)],
      [Tag.SecurityStatus, STAGE_CODES[listing.stage]],
      [Tag.IssueDate, fixDate(issued)],
      [Tag.Factor, decimal(instrument.factor)],
      [Tag.StrikePrice, isTurbo ? decimal(listing.strike) : undefined],
      [Tag.BarrierPrice, isTurbo ? decimal(listing.barrier) : undefined],
      [Tag.StrikePriceBoundaryMethod, isTurbo ? boundaryMethod(listing) : undefined],
      [Tag.ContractMultiplier, 1],
      [Tag.MinPriceIncrement, decimal(instrument.tick)],
      [Tag.MinPriceIncrementAmount, decimal(instrument.tick)],
      [Tag.SettlMethod, 'C'],
      [Tag.ExerciseStyle, 0],
      [Tag.PutOrCall, Number(isCall)],
      [Tag.Issuer, ISSUER],
      [Tag.FinancialInstrumentShortName, instrument.symbol],
      [Tag.FinancialInstrumentFullName, description],
      [Tag.SecurityDesc, description],
      [Tag.DatedDate, fixDate(issued)],
      [Tag.OrigStrikePrice, decimal(listing.originalStrike)],
      [Tag.RedemptionSettlDate, fixDate(ending?.settlement?.date)],
      [Tag.RedemptionSettlPrice, decimal(ending?.settlement?.price)],
      [Tag.IsTestInstrumentIndicator, instrument.test ? 'Y' : undefined],
      [Tag.IsDemoInstrumentIndicator, flag(instrument.demo)],
    ]),
    ...pairs(Tag.NoInstrAttrib, Tag.InstrAttribType, Tag.InstrAttribValue, attributes(listing)),
    ...underlyingFields(listing),
    [Tag.Currency, instrument.currency],
  ];
}
