// The floors of support/, lowest first. Imports point down. See docs/architecture.md.
const FLOORS = ['values', 'protocols|engine', 'net|input', 'venues', 'harness|evidence|audit', 'cli|console|api'];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...FLOORS.slice(0, -1).map((floor, index) =>
      forbid(
        `floor-${index + 1}-imports-down`,
        { path: `^support/(${floor})/` },
        { path: `^(steps|support/(${FLOORS.slice(index + 1).join('|')}))/` },
      ),
    ),
    forbid('protocols-know-no-engine', { path: '^support/protocols/' }, { path: '^support/engine/' }),
    forbid('engine-knows-no-protocol', { path: '^support/engine/' }, { path: '^support/protocols/' }),
    forbid(
      'pure-code-does-no-io',
      { path: '^support/(values|protocols|engine|venues/[^/]+/market)/' },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'venues-know-no-other-venue',
      { path: '^support/venues/([^/]+)/' },
      { path: '^support/venues/', pathNot: '^support/venues/($1|common)/' },
    ),
    forbid(
      'venues-are-reached-through-profiles',
      { path: '^(steps|support)/', pathNot: '^support/venues/' },
      { path: '^support/venues/[^/]+/', pathNot: '^support/venues/common/' },
    ),
    forbid('venues-know-no-cucumber', { path: '^support/venues/' }, { path: '@cucumber' }),
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
