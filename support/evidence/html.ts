import { printable } from './messages.js';

/** Markup. Any other value that goes into a template is text, and is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (typeof content === 'object') return content.map(render).join('');
  if (content === undefined || content === false) return '';
  return printable(`${content}`).replace(/[&<>"']/g, (character) => ENTITIES[character]!);
}

/** Not named `html`: the formatter would fill such templates with white space. */
export function markup(parts: TemplateStringsArray, ...values: readonly Content[]): Html {
  return new Html(parts.reduce((text, part, index) => text + render(values[index - 1]) + part));
}

/** A page that runs no script and loads nothing. */
export function page(title: string, style: string, body: Content): string {
  return markup`<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${title}</title></head>
<body><style>${new Html(style)}</style>${body}</body></html>`.markup;
}
