import type { VenueSetup } from '../venues/common/profile.js';
import { ROLES } from '../venues/common/settings.js';
import type { WrittenScenario } from './catalogue.js';
import { unmetCondition } from './session/conditions.js';

/** Why a scenario does not apply to this venue, or to what the member has declared, if it does not. */
export function whyInapplicable({ tags, states, side }: WrittenScenario, setup: VenueSetup): string | undefined {
  const overridden = states.map(({ id }) => setup.inapplicable?.[id]).find(Boolean) ?? unmetCondition(tags, setup);
  if (overridden || side === 'venue') return overridden;
  const { roles, uses } = setup.settings.member;
  const needed = ROLES.filter((role) => tags.includes(role));
  if (needed.length > 0 && !needed.some((role) => roles.includes(role))) {
    return `The member has not declared the role ${needed.join(' or ')}`;
  }
  const unused = tags.find((tag) => tag.startsWith('uses:') && !uses.includes(tag.slice('uses:'.length)));
  return unused && `The member does not use ${unused.slice('uses:'.length)}`;
}

/** The shared session scenarios take an order each, which is more than a person should be asked for. */
export function whySpared({ tags }: WrittenScenario, { settings }: VenueSetup): string | undefined {
  const isDrill = tags.includes('drill') || (tags.includes('needs:orders') && !tags.includes('essential'));
  const spared = settings.member.drills === 'few' && isDrill;
  return spared
    ? 'An attended run leaves out this session drill. A driver, or member.drills: all, plays it'
    : undefined;
}
