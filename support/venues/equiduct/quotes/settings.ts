import { z } from 'zod';
import { words, yesOrNo } from '../../../input/scalars.js';

/** A login's settings as a market maker. */
export const quotingSettings = {
  /** The symbols that it is registered in, where the instrument does not list its market makers. All by default. */
  quotes: words(z.string()).optional(),
  /** Whether it also quotes in the opening and the closing. */
  allDay: yesOrNo.default(true),
  closeQuotesOnDisconnect: yesOrNo.default(true),
  mayDisableRefresh: yesOrNo.default(true),
};

export type QuotingTerms = z.output<z.ZodObject<typeof quotingSettings>>;
