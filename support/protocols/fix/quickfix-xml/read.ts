import { Layout, type FieldDefinition, type Member, type MessageDefinition } from '../dictionary.js';
import { attribute, faultAt, parseXml, type Element } from './elements.js';

const MAX_DEPTH = 32;
/** A few components that use one another can spread into any number. */
const MAX_SPREAD_FIELDS = 2_000_000;

/** One file. A FIXT session has two: the transport's and the application's. */
export interface DictionaryFile {
  /** Such as `FIX.4.4`, `FIXT.1.1` or `FIX.5.0SP2`. */
  readonly release: string;
  readonly fields: readonly FieldDefinition[];
  readonly header: Layout;
  readonly trailer: Layout;
  readonly messages: readonly MessageDefinition[];
}

function readField(element: Element): FieldDefinition {
  const number = attribute(element, 'number');
  if (!/^[1-9]\d{0,8}$/.test(number)) throw faultAt(element, `its number is "${number}", not a tag`);
  const codes = element.children.filter(({ name }) => name === 'value');
  const values = new Map(codes.map((code) => [attribute(code, 'enum'), code.attributes.description ?? '']));
  return {
    tag: Number(number),
    name: attribute(element, 'name'),
    type: attribute(element, 'type').toUpperCase(),
    values: values.size > 0 ? values : undefined,
    open: /^(true|y)/i.test(element.attributes.allowOtherValues ?? ''),
  };
}

function isRequired(element: Element): boolean {
  const { required = 'N' } = element.attributes;
  if (!/^[YN]$/i.test(required)) throw faultAt(element, `required is "${required}", not Y or N`);
  return required.toUpperCase() === 'Y';
}

function refuseRepeats(elements: readonly Element[], key: string): void {
  const lines = new Map<string, number>();
  for (const element of elements) {
    const value = attribute(element, key);
    if (lines.has(value)) throw faultAt(element, `the ${key} ${value} is taken already, on line ${lines.get(value)}`);
    lines.set(value, element.line);
  }
}

/** Spreads components into the layouts that use them. */
class Layouts {
  private readonly spread = new Map<Element, readonly Member[] | 'begun'>();
  /** How many levels each group's entry has, itself included. */
  private readonly depths = new Map<Layout, number>();
  private open = 0;
  private spreadFields = 0;

  constructor(
    private readonly fields: ReadonlyMap<string, FieldDefinition>,
    private readonly components: ReadonlyMap<string, Element>,
  ) {}

  of(parent: Element | undefined): Layout {
    if (!parent) return new Layout([]);
    const tooDeep = `groups and components are nested deeper than the limit of ${MAX_DEPTH}`;
    if (this.open++ > MAX_DEPTH) throw faultAt(parent, tooDeep);
    const members = new Map<number, Member>();
    let depth = 0;
    for (const member of this.spreadOut(parent)) {
      const known = members.get(member.field.tag) ?? member;
      members.set(member.field.tag, { ...known, required: known.required || member.required });
      if (known.group) depth = Math.max(depth, this.depths.get(known.group)!);
    }
    // A component that was spread before brings its groups without being opened again.
    if (depth > MAX_DEPTH) throw faultAt(parent, tooDeep);
    this.open--;
    const layout = new Layout([...members.values()]);
    this.depths.set(layout, depth + 1);
    return layout;
  }

  private *spreadOut(parent: Element): Generator<Member> {
    for (const child of parent.children) {
      for (const member of this.members(child)) {
        this.spreadFields += 1 + (member.group?.allTags.size ?? 0);
        if (this.spreadFields > MAX_SPREAD_FIELDS)
          throw faultAt(
            child,
            `with its components spread out, the file is past the limit of ${MAX_SPREAD_FIELDS} fields`,
          );
        yield member;
      }
    }
  }

  private members(element: Element): readonly Member[] {
    if (!['field', 'group', 'component'].includes(element.name)) {
      throw faultAt(element, 'expected <field>, <group> or <component> here');
    }
    const required = isRequired(element);
    if (element.name === 'component') {
      return this.component(element).map((member) => ({ ...member, required: required && member.required }));
    }
    const field = this.fields.get(attribute(element, 'name'));
    if (!field) throw faultAt(element, 'it is not defined in <fields>');
    const group = element.name === 'group' ? this.of(element) : undefined;
    if (group?.members.length === 0) throw faultAt(element, 'a group needs at least one field');
    return [{ field, required, group }];
  }

  private component(use: Element): readonly Member[] {
    const definition = this.components.get(attribute(use, 'name'));
    if (!definition) throw faultAt(use, 'it is not defined in <components>');
    const known = this.spread.get(definition);
    if (known === 'begun') throw faultAt(use, 'it contains itself');
    if (known) return known;
    this.spread.set(definition, 'begun');
    const { members } = this.of(definition);
    this.spread.set(definition, members);
    return members;
  }
}

/** Reads the XML of the QuickFIX family of engines. Throws a DictionaryFault. */
export function readQuickFixXml(text: string): DictionaryFile {
  const root = parseXml(text);
  if (root.name !== 'fix') throw faultAt(root, 'a QuickFIX dictionary begins with <fix>');
  const section = (name: string): Element | undefined => root.children.find((child) => child.name === name);
  const listed = (name: string): Element[] => section(`${name}s`)?.children.filter((each) => each.name === name) ?? [];
  const missing = ['messages', 'fields'].find((name) => !section(name));
  if (missing) throw faultAt(root, `it has no <${missing}>`);
  refuseRepeats(listed('field'), 'name');
  refuseRepeats(listed('field'), 'number');
  refuseRepeats(listed('component'), 'name');
  refuseRepeats(listed('message'), 'msgtype');

  const fields = listed('field').map(readField);
  const layouts = new Layouts(
    new Map(fields.map((field) => [field.name, field])),
    new Map(listed('component').map((component) => [attribute(component, 'name'), component])),
  );
  const { type = 'FIX', servicepack = '0' } = root.attributes;
  const pack = Number(servicepack) > 0 ? `SP${servicepack}` : '';
  return {
    release: `${type}.${attribute(root, 'major')}.${attribute(root, 'minor')}${pack}`,
    fields,
    header: layouts.of(section('header')),
    trailer: layouts.of(section('trailer')),
    messages: listed('message').map((message) => ({
      name: attribute(message, 'name'),
      msgType: attribute(message, 'msgtype'),
      body: layouts.of(message),
    })),
  };
}
