import { SECOND, type Clock } from '../../values/time.js';
import { SoupServer, type ServerRules } from '../soup/server.js';
import { ITCHMD_FRAMING } from './framing.js';

const RULES: ServerRules = {
  framing: ITCHMD_FRAMING,
  dropAfter: 15 * SECOND,
  loginWithin: 15 * SECOND,
  debugIsSignOfLife: false,
};

/** One ITCHMD port. */
export class ItchmdServer extends SoupServer {
  constructor(sessionId: string, clock: Clock, authenticate: (username: string, password: string) => boolean) {
    super(RULES, sessionId, clock, authenticate);
  }
}
