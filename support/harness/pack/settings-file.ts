import { stringify } from 'yaml';
import type { VenueProfile, VenueSetup } from '../../venues/common/profile.js';
import { HTTP } from '../doors.js';

/** A name or password as YAML reads it back, whatever characters it has. */
function scalar(text: string): string {
  return stringify(text, { lineWidth: 0 }).trimEnd();
}

function list(items: readonly string[]): string {
  return items.length === 0 ? ' []' : items.map((item) => `\n    - ${item}`).join('');
}

/** The pack's configuration: every common setting at its present value, with what it is for. */
export function settingsFile(profile: VenueProfile, setup: VenueSetup): string {
  const { format, member, timeouts, ports } = setup.settings;
  const login = setup.logins.find(({ id }) => id === member.login)!;
  const about = (key: 'firm' | 'gateway' | 'version', example: string): string =>
    member[key] === undefined ? `# ${key}: ${example}` : `${key}: ${scalar(member[key])}`;
  return `# Settings for ${profile.title}. They are laid over the venue's defaults, so any of them may be left out.
#   venuecert certify ${profile.name} --config venuecert.yaml
#   venuecert serve ${profile.name} --config venuecert.yaml
format: ${format}

member:
  # These three appear on the certificate.
  ${about('firm', 'Your firm')}
  ${about('gateway', 'Your gateway')}
  ${about('version', '1.0.0')}

  # The login that your gateway uses. The harness plays the other firms.
  login: ${scalar(member.login)}

  # Delete the roles that your gateway does not have. Their scenarios become not-applicable.
  roles:${list(member.roles)}

  # Likewise, delete what it never uses.
  uses:${list(member.uses)}

# A login is also the SenderCompID and the username.
logins:
  ${scalar(login.id)}:
    password: ${scalar(login.password)}

# In seconds: how long a driven gateway gets to answer, and to connect.
timeouts:
  answer: ${timeouts.answer}
  connect: ${timeouts.connect}

# Where the venue listens. If you change a port, change it in your gateway too.
ports:
${[HTTP, ...setup.endpoints].map(({ name, port }) => `  ${name}: ${ports[name] ?? port}`).join('\n')}
${setup.pack?.settings ? `\n${setup.pack.settings.trim()}\n` : ''}`;
}
