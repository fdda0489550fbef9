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

const MAX_NESTING = 100;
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
    maxNestedTags: MAX_NESTING,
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
  let nodes: Node[];
  try {
    nodes = parser.parse(text) as Node[];
  } catch (error) {
    const { message } = error as Error;
    const tooDeep = `elements are nested deeper than the limit of ${MAX_NESTING}`;
    throw new DictionaryFault(1, /nested/i.test(message) ? tooDeep : `this is not well-formed XML: ${message}`);
  }
  const [root] = elementsIn(nodes);
  if (!root) throw new DictionaryFault(1, 'it has no element');
  return root;
}
