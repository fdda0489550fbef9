import { defineParameterType } from '@cucumber/cucumber';
import { CHANGES_PHRASE, ORDER_PHRASE, readChangesPhrase, readOrderPhrase } from '../support/harness/orders/phrase.js';
import type { PartyName } from '../support/harness/parties/parties.js';

function text(name: string, regexp: RegExp): void {
  defineParameterType({ name, regexp, transformer: (value) => value, useForSnippets: false });
}

defineParameterType({
  name: 'party',
  regexp: /(the member|another firm|another market maker|a third firm|[A-Z][A-Z0-9]+)(?: on ([a-z][a-z0-9-]*))?/,
  transformer: (who: string, endpoint?: string | null): PartyName => ({ who, endpoint: endpoint ?? undefined }),
});
defineParameterType({ name: 'order', regexp: ORDER_PHRASE, transformer: readOrderPhrase });
defineParameterType({ name: 'changes', regexp: CHANGES_PHRASE, transformer: readChangesPhrase, useForSnippets: false });

text('message', /[A-Z][A-Za-z/]*(?: [A-Z][A-Za-z/]*)*(?: \([A-Za-z ]+\))?/);
text('endpoint', /[a-z][a-z0-9]*(?:-[a-z0-9]+)+|ioi|soupbintcp|moldudp64/);
text('symbol', /[A-Z][A-Za-z0-9.]*/);
text('price', /\d+(?:\.\d+)?/);
