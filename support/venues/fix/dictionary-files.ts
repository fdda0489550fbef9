import { causeOf, InputError } from '../../input/input-error.js';
import { readTextFile } from '../../input/text-file.js';
import { Dictionary, type Layout } from '../../protocols/fix/dictionary.js';
import { DictionaryFault } from '../../protocols/fix/quickfix-xml/elements.js';
import { readQuickFixXml, type DictionaryFile } from '../../protocols/fix/quickfix-xml/read.js';
import { APPL_VER_IDS } from '../../protocols/fix/quickfix-xml/releases.js';
import type { FixVersion } from '../../protocols/fix/session-layer.js';
import { isSessionMessage, MsgType } from '../../protocols/fix/standard-fields.js';
import { builtInDictionary } from './built-in-dictionary.js';

const FIXT = 'FIXT.1.1';
const SESSION_RELEASES = ['FIX.4.2', 'FIX.4.3', 'FIX.4.4'];

type Loaded = DictionaryFile & { readonly path: string };

function load(path: string): Loaded {
  const text = readTextFile(path);
  try {
    const file = readQuickFixXml(text);
    if (file.release === FIXT || APPL_VER_IDS[file.release]) return { ...file, path };
    throw new Error(`<fix>: there is no release ${file.release}`);
  } catch (error) {
    throw new InputError(`${path}${error instanceof DictionaryFault ? `:${error.line}` : ''}: ${causeOf(error)}`);
  }
}

function beginStringOf(application: Loaded | undefined, transport: Loaded | undefined, version?: FixVersion): string {
  const file = transport ?? application!;
  const own = transport || file.release >= 'FIX.5' || version === FIXT ? FIXT : file.release;
  if (version && version !== own) throw new InputError(`${file.path} is for ${file.release}, not for ${version}`);
  if (own === FIXT || SESSION_RELEASES.includes(own)) return own;
  throw new InputError(`${file.path}: <fix>: the session layer of ${own} is not supported. It starts at FIX.4.2`);
}

/** A user's dictionary. What the files lack of the session layer comes from the standard. */
export function dictionaryFrom(paths: readonly string[], version: FixVersion | undefined): Dictionary {
  const files = paths.map(load);
  const transport = files.find(({ release }) => release === FIXT);
  const application = files.find(({ release }) => release !== FIXT);
  const extra = files.find((file) => file !== transport && file !== application);
  if (extra)
    throw new InputError(`${extra.path}: give one dictionary, or one for FIXT.1.1 and one for the application`);

  const beginString = beginStringOf(application, transport, version);
  const standard = builtInDictionary(beginString === FIXT || beginString === 'FIX.4.2' ? beginString : 'FIX.4.4');
  const session = beginString === FIXT ? transport : application;
  const part = (name: 'header' | 'trailer'): Layout => (session?.[name].members.length ? session : standard)[name];
  const [header, trailer] = [part('header'), part('trailer')];
  const lent = [...standard.messages.values()].filter(
    ({ msgType }) => isSessionMessage(msgType) || msgType === MsgType.BusinessMessageReject || !application,
  );
  const own = application?.messages.filter(({ msgType }) => application === session || !isSessionMessage(msgType));
  const byType = new Map([...lent, ...(own ?? []), ...(transport?.messages ?? [])].map((each) => [each.msgType, each]));
  const messages = [...byType.values()];
  const layouts = [header, trailer, ...messages.map(({ body }) => body)];
  const defined = files.flatMap(({ fields }) => fields);
  const tags = new Set(defined.map(({ tag }) => tag));
  const borrowed = [...standard.fields.values()].filter(
    ({ tag }) => !tags.has(tag) && layouts.some(({ allTags }) => allTags.has(tag)),
  );
  const applVerId = standard.applVerId && application ? APPL_VER_IDS[application.release] : standard.applVerId;
  return new Dictionary({ beginString, applVerId, header, trailer, messages, fields: [...borrowed, ...defined] });
}
