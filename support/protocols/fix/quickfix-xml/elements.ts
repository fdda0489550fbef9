import { XMLParser, XMLValidator } from 'fast-xml-parser';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly Element[];
  readonly line: number;
}

/** What is wrong with a dictionary, and on which line. */
export class DictionaryFault extends Error {
  constructor(
    readonly line: number,
    problem: string,
  ) {
    super(problem);
  }
}

export function faultAt({ name, attributes, line }: Element, problem: string): DictionaryFault {
  return new DictionaryFault(line, `<${name}${attributes.name ? ` name="${attributes.name}"` : ''}>: ${problem}`);
}

export function attribute(element: Element, name: string): string {
  const value = element.attributes[name];
  if (!value) throw faultAt(element, `it needs the attribute ${name}`);
  return value;
}

type Node = Readonly<Record<string | symbol, unknown>>;

const POSITION = XMLParser.getMetaDataSymbol() as unknown as symbol;

/** The root element of a document. */
export function parseXml(text: string): Element {
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw new DictionaryFault(verdict.err.line, `this is not well-formed XML: ${verdict.err.msg}`);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    ignorePiTags: true,
    captureMetaData: true,
    htmlEntities: true,
  });
  // Elements come in the order of the text, so the lines are counted once.
  let [line, counted] = [1, 0];
  const elementsIn = (nodes: readonly Node[]): Element[] =>
    nodes.flatMap((node) => {
      const name = Object.keys(node).find((key) => key !== ':@')!;
      if (name === '#text' || name.startsWith('?')) return [];
      const start = (node[POSITION] as { startIndex?: number } | undefined)?.startIndex ?? 0;
      for (; counted < start; counted++) if (text[counted] === '\n') line++;
      const attributes = (node[':@'] ?? {}) as Element['attributes'];
      return { name, attributes, line, children: elementsIn(node[name] as Node[]) };
    });
  const [root] = elementsIn(parser.parse(text) as Node[]);
  if (!root) throw new DictionaryFault(1, 'it has no element');
  return root;
}
