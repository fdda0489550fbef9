import type { Login } from '../../venues/common/settings.js';
import type { Prop, Scene } from '../scene.js';
import type { Party } from './party.js';
import { PlayedFirm } from './played-firm.js';
import { SeatedParty } from './seated-party.js';

/** Who a step means, such as `the member`, `another firm` or `MM1 on market-data`. */
export interface PartyName {
  readonly who: string;
  readonly endpoint?: string;
}

export const THE_MEMBER: PartyName = { who: 'the member' };

/** The firms of one scenario. */
export class Parties implements Prop {
  private readonly parties = new Map<string, Party>();

  constructor(private readonly scene: Scene) {}

  /** The party as it stands, logged on or not. */
  get({ who, endpoint = this.defaultEndpoint() }: PartyName): Party {
    const { scene, parties } = this;
    const login = this.loginOf(who);
    const key = `${login.id} ${endpoint}`;
    const isSeated = scene.seated && login.id === scene.member.login.id;
    if (!parties.has(key))
      parties.set(key, isSeated ? new SeatedParty(scene, endpoint) : new PlayedFirm(scene, login, endpoint));
    return parties.get(key)!;
  }

  async ready(name: PartyName): Promise<Party> {
    const party = this.get(name);
    await party.ready();
    return party;
  }

  /** For steps that make a firm send something wrong, which a real member cannot be asked to. */
  played(name: PartyName): PlayedFirm {
    const party = this.get(name);
    if (party instanceof PlayedFirm) return party;
    throw new Error('The member in the seat cannot be made to do this');
  }

  async member(endpoint?: string): Promise<SeatedParty> {
    const party = await this.ready({ ...THE_MEMBER, endpoint });
    if (party instanceof SeatedParty) return party;
    throw new Error('Only a @member scenario has a member in the seat');
  }

  async mark(): Promise<void> {
    await this.scene.time.pause();
    for (const party of this.parties.values()) party.unread = [];
  }

  /** The venue has started its sequence numbers again, so the played firms do too. */
  newDay(): void {
    for (const party of this.parties.values()) {
      if (party instanceof PlayedFirm && !party.connected) party.nextIn = party.nextOut = 1;
    }
  }

  loginOf(who: string): Login {
    const { logins, settings } = this.scene.setup;
    const traders = logins.filter(({ roles }) => roles.includes('trader'));
    const others = (traders.length > 0 ? traders : logins).filter(({ id }) => id !== settings.member.login);
    const maker = logins.find(({ id, roles }) => id !== settings.member.login && roles.includes('market-maker'));
    const id =
      {
        'the member': settings.member.login,
        'another market maker': maker?.id,
        'another firm': others[0]?.id,
        'a third firm': others[1]?.id,
      }[who] ?? who;
    // A stranger has a login too: one that the venue does not know.
    const login = logins.find((each) => each.id === id) ?? { id, password: 'demo', roles: [] };
    return this.scene.site.loginFor?.(login) ?? login;
  }

  private defaultEndpoint(): string {
    const { orders, endpoints } = this.scene.setup;
    return orders?.endpoint ?? endpoints.find(({ fix }) => fix)?.name ?? 'order-entry';
  }
}
