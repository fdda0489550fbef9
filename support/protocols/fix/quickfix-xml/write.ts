import type { Dictionary, FieldDefinition, Layout, MessageDefinition } from '../dictionary.js';
import { isSessionMessage } from '../standard-fields.js';
import { releaseOf } from './releases.js';

/** FIXT keeps its session layer in a dictionary of its own. Earlier versions have everything in one. */
export interface QuickFixDictionaries {
  readonly application: string;
  readonly transport?: string;
}

interface Contents {
  readonly release: string;
  readonly frame?: Pick<Dictionary, 'header' | 'trailer'>;
  readonly messages: readonly MessageDefinition[];
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(
  name: string,
  attributes: Record<string, string | number>,
  children: readonly string[] = [],
): string[] {
  const given = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(`${value}`)}"`);
  if (children.length === 0) return [`<${name}${given.join('')}/>`];
  return [`<${name}${given.join('')}>`, ...children.map((line) => `  ${line}`), `</${name}>`];
}

function members(layout: Layout | undefined): string[] {
  return (layout?.members ?? []).flatMap(({ field, required, group }) =>
    element(group ? 'group' : 'field', { name: field.name, required: required ? 'Y' : 'N' }, members(group)),
  );
}

/** QuickFIX's code generators turn a description into a constant, so it is written as one. */
function constantName(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/\W+/g, '_')
    .toUpperCase();
}

function field({ tag, name, type, values, open, extension }: FieldDefinition): string[] {
  // QuickFIX rejects every code that is not listed, so a field that allows others lists none.
  const codes = open ? [] : [...(values ?? [])];
  const lines = element(
    'field',
    { number: tag, name, type },
    codes.flatMap(([code, meaning]) => element('value', { enum: code, description: constantName(meaning) })),
  );
  return extension ? ["<!-- An extension of venuecert's. The real venue does not have it. -->", ...lines] : lines;
}

function document(dictionary: Dictionary, { release, frame, messages }: Contents): string {
  const [, type, major, minor, servicepack = '0'] = /^(FIXT?)\.(\d)\.(\d)(?:SP(\d))?$/.exec(release)!;
  const layouts = [...(frame ? [frame.header, frame.trailer] : []), ...messages.map(({ body }) => body)];
  const used = [...dictionary.fields.values()].filter(({ tag }) => layouts.some(({ allTags }) => allTags.has(tag)));
  const message = ({ name, msgType, body }: MessageDefinition): string[] =>
    element('message', { name, msgtype: msgType, msgcat: isSessionMessage(msgType) ? 'admin' : 'app' }, members(body));
  const root = element('fix', { type: type!, major: major!, minor: minor!, servicepack }, [
    ...element('header', {}, members(frame?.header)),
    ...element('messages', {}, messages.flatMap(message)),
    ...element('trailer', {}, members(frame?.trailer)),
    ...element('components', {}),
    ...element('fields', {}, used.sort((a, b) => a.tag - b.tag).flatMap(field)),
  ]);
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...root, ''].join('\n');
}

/** A dictionary in the XML that the QuickFIX family of engines reads. */
export function writeQuickFixXml(dictionary: Dictionary): QuickFixDictionaries {
  const { beginString, applVerId } = dictionary;
  const messages = [...dictionary.messages.values()];
  if (!applVerId) return { application: document(dictionary, { release: beginString, frame: dictionary, messages }) };
  const release = releaseOf(applVerId);
  return {
    transport: document(dictionary, {
      release: beginString,
      frame: dictionary,
      messages: messages.filter(({ msgType }) => isSessionMessage(msgType)),
    }),
    application: document(dictionary, {
      release,
      // QuickFIX insists on a header in the dictionary of any release before 5.0.
      frame: release < 'FIX.5' ? dictionary : undefined,
      messages: messages.filter(({ msgType }) => !isSessionMessage(msgType)),
    }),
  };
}
