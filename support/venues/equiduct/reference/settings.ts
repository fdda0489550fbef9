import { z } from 'zod';
import { matching, positivePrice } from '../../../input/scalars.js';
import type { Price } from '../../../values/price.js';
import { instrumentsSetting } from '../../common/instruments.js';
import type { Instrument } from '../market/instrument.js';

export const referenceSettings = {
  instruments: instrumentsSetting,
  rates: z.record(matching(/^[A-Z]{3}$/, 'a currency code, such as GBP'), positivePrice).default({}),
};

export interface ReferenceData {
  readonly instruments: readonly Instrument[];
  /** What a euro buys of each currency. */
  readonly rates: Readonly<Record<string, Price>>;
}
