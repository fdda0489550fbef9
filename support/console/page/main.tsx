import { render, type JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { About, ConsoleState } from '../protocol.js';
import { Findings } from './findings.js';
import { useServer, type LinkState } from './link.js';
import { Market } from './market.js';
import { Empty } from './parts.js';
import { Run } from './run.js';
import { Sessions } from './sessions.js';
import { ALL_TRAFFIC, Traffic } from './traffic.js';

const LINK_WORDS: Readonly<Record<LinkState, string>> = {
  connecting: 'Connecting',
  live: 'Live',
  lost: 'Reconnecting',
  ended: 'Finished',
};

function tabsOf(about: About | undefined): string[] {
  return about ? [about.mode === 'serve' ? 'Market' : 'Run', 'Sessions', 'Traffic', 'Findings'] : [];
}

function countFor(tab: string, { sessions = [], findings = [] }: ConsoleState): number {
  return { Sessions: sessions.filter(({ live }) => live).length, Findings: findings.length }[tab] ?? 0;
}

function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const dark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  localStorage.setItem('theme', (dataset.theme = dark ? 'light' : 'dark'));
}

function App(): JSX.Element {
  const { state, link, send } = useServer();
  const { about } = state;
  const tabs = tabsOf(about);
  const [chosenTab, setTab] = useState(location.hash.slice(1));
  const [chosenSymbol, setSymbol] = useState<string | undefined>(undefined);
  const [filter, setFilter] = useState(ALL_TRAFFIC);
  const tab = tabs.includes(chosenTab) ? chosenTab : tabs[0];
  const symbol = chosenSymbol ?? about?.symbols[0];

  useEffect(() => {
    if (tab) history.replaceState(null, '', `#${tab}`);
    if (about) document.title = `${about.title} · venuecert`;
    send({
      type: 'watch',
      symbol: tab === 'Market' ? symbol : undefined,
      filter: tab === 'Traffic' ? filter : undefined,
    });
  }, [link, tab, symbol, filter]);

  useEffect(() => {
    document.onkeydown = (event) => {
      if ((event.target as Element).matches('input, select') || event.ctrlKey || event.metaKey || event.altKey) return;
      const next = event.key === '/' ? 'Traffic' : tabs[Number(event.key) - 1];
      if (!next) return;
      event.preventDefault();
      setTab(next);
      if (event.key === '/') setTimeout(() => document.getElementById('search')?.focus());
    };
  }, [about]);

  return (
    <>
      <header>
        <h1>
          venuecert <span>{about && `${about.title} ${about.mode === 'serve' ? 'sandbox' : 'certification'}`}</span>
        </h1>
        <nav aria-label="Views">
          {tabs.map((name, index) => (
            <button aria-current={name === tab} title={`Key ${index + 1}`} onClick={() => setTab(name)}>
              {name}
              {countFor(name, state) > 0 && (
                <b class={name === 'Findings' ? 'count bad' : 'count'}>{countFor(name, state)}</b>
              )}
            </button>
          ))}
        </nav>
        {state.marketTime && <span class="quiet">Market clock {state.marketTime.replace('T', ' ')} UTC</span>}
        <span role="status" class={`chip ${link === 'live' ? 'good' : link === 'lost' ? 'bad' : ''}`}>
          {LINK_WORDS[link]}
        </span>
        <button onClick={toggleTheme}>Light / dark</button>
      </header>
      <main>
        {link === 'lost' && (
          <p class="notice">
            The connection is lost, and this page keeps trying. If venuecert has printed a new link, open that.
          </p>
        )}
        {!about && <Empty>Waiting for venuecert.</Empty>}
        {about && tab === 'Market' && <Market about={about} market={state.market} symbol={symbol} choose={setSymbol} />}
        {state.run && tab === 'Run' && (
          <Run run={state.run} ending={state.ending} findings={state.findings ?? []} send={send} />
        )}
        {about && tab === 'Sessions' && (
          <Sessions
            about={about}
            sessions={state.sessions ?? []}
            showTraffic={({ endpoint, login }) => (setFilter({ ...ALL_TRAFFIC, endpoint, login }), setTab('Traffic'))}
          />
        )}
        {about && tab === 'Traffic' && (
          <Traffic about={about} view={state.traffic} filter={filter} setFilter={setFilter} />
        )}
        {tab === 'Findings' && <Findings findings={state.findings ?? []} />}
      </main>
    </>
  );
}

const theme = localStorage.getItem('theme');
if (theme) document.documentElement.dataset.theme = theme;
render(<App />, document.body);
