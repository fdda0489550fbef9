import { price, type Price } from '../../../values/price.js';

const ONE = price('1');
const PENCE = 'GBX';

/** What a euro buys of each currency. Pence follow the pound. */
export class ExchangeRates {
  private readonly rates: Map<string, Price>;

  constructor(rates: Readonly<Record<string, Price>>) {
    this.rates = new Map(Object.entries(rates));
  }

  perEuro(currency: string): Price | undefined {
    if (currency === 'EUR') return ONE;
    if (currency !== PENCE) return this.rates.get(currency);
    const pounds = this.rates.get('GBP');
    return pounds && pounds * 100n;
  }

  set(currency: string, perEuro: Price): void {
    this.rates.set(currency, perEuro);
  }
}

/** Whether a currency has a rate of its own to set. */
export function hasOwnRate(currency: string): boolean {
  return currency !== 'EUR' && currency !== PENCE;
}
