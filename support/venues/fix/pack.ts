import { stringify } from 'yaml';
import { ORDER_ENTRY } from './endpoint.js';
import type { FixSettings } from './settings.js';

/** The venue's own settings as they stand, so that a pack needs none of the flags that made it. */
export function packSettings(settings: FixSettings): string {
  const { dictionary, hasOwnDictionary, compId, resetOnDisconnect, nextExpected, unknownFields } = settings;
  const files = [...(dictionary.applVerId ? [`${ORDER_ENTRY}-transport`] : []), ORDER_ENTRY];
  const listed = `dictionary: [${files.map((name) => `quickfix/${name}.xml`).join(', ')}]`;
  return `# 4.2, 4.4 or FIXT.1.1, with a built-in dictionary; or any QuickFIX dictionary.
${hasOwnDictionary ? listed : `fixVersion: ${dictionary.beginString}\n# ${listed}`}

# The venue's own CompID.
${stringify({ compId })}
# Whether sequence numbers start at 1 on every connection.
resetOnDisconnect: ${resetOnDisconnect}

# Whether Logons carry NextExpectedMsgSeqNum (789).
nextExpected: ${nextExpected}

# What becomes of a field that the dictionary lacks: reject or ignore.
unknownFields: ${unknownFields}`;
}
