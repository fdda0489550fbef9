import { markup, type Content, type Html } from '../html.js';
import type { Status } from '../record.js';
import { STATUS_WORDS } from '../wording.js';

export function outcome(status: Status): Html {
  return markup`<b class="${status}">${STATUS_WORDS[status]}</b>`;
}

/** `columns` gives each heading with its share of the width. */
export function table(columns: Readonly<Record<string, number>>, rows: readonly (readonly Content[])[]): Html {
  const heads = Object.entries(columns).map(([name, width]) => markup`<th style="width:${width}%">${name}</th>`);
  const lines = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  return markup`<table><thead><tr>${heads}</tr></thead><tbody>${lines}</tbody></table>`;
}

/** Pairs without a value are left out. */
export function pairs(rows: readonly (readonly [string, Content])[]): Html {
  const lines = rows.map(
    ([name, value]) => !!value && markup`<tr><th scope="row">${name}</th><td>${value}</td></tr>\n`,
  );
  return markup`<table class="pairs">${lines}</table>`;
}

export function section(title: string, ...content: Content[]): Html {
  return markup`<section><h2>${title}</h2>${content}</section>\n`;
}
