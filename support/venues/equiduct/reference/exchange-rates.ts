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

/** The currency whose rate it goes by. The euro needs none. */
export function rateNameOf(currency: string): string | undefined {
  return currency === 'EUR' ? undefined : currency === PENCE ? 'GBP' : currency;
}
