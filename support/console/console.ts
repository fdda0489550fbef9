import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { WebSocket } from 'ws';
import type { Finding, RuleEntry } from '../evidence/record.js';
import { REPORTS } from '../evidence/recorder.js';
import type { Result } from '../evidence/result.js';
import type { ReadyFile } from '../harness/ready-file.js';
import type { VenueHost } from '../harness/venue-host.js';
import type { WebServer } from '../net/web-server.js';
import { isoTime } from '../values/time.js';
import { FindingList } from './findings.js';
import { formsOf, marketOf } from './market.js';
import { consolePage } from './page-shell.js';
import type { About, ConsoleState, Ending, PageRequest } from './protocol.js';
import type { RunBoard } from './run-board.js';
import { sessionsOf } from './sessions.js';
import { TrafficLog } from './traffic-log.js';
import { TrafficSearch } from './traffic-search.js';
import { Viewer } from './viewer.js';

const UPDATE_MS = 200;

export interface ConsoleOptions {
  readonly title: string;
  readonly rules: () => readonly RuleEntry[];
  readonly web: WebServer;
  readonly token: string;
  readonly host: VenueHost;
  readonly ready: ReadyFile;
  /** Given for a certification, whose page shows neither the market nor its controls. */
  readonly board?: RunBoard;
}

/** The live page of a sandbox or a certification. */
export class WebConsole {
  private readonly viewers = new Set<Viewer>();
  private readonly traffic = new TrafficLog();
  private readonly findings: FindingList;
  private readonly logins: readonly string[];
  private readonly timer = setInterval(() => this.viewers.forEach((viewer) => this.update(viewer)), UPDATE_MS).unref();
  private about: About | undefined;
  private ending: Ending | undefined;

  constructor(private readonly options: ConsoleOptions) {
    const { web, token, host, ready, rules, board } = options;
    this.findings = new FindingList(rules);
    this.logins = ready.logins.map(({ id }) => id);
    web.route('GET', '/', token, consolePage);
    web.webSocket('/console', token, (socket) => this.admit(socket));
    host.tap.onFrame((frame) => {
      // To a person in the seat, the venue's messages would give the answers away.
      if (frame.channel.watched && (frame.from === 'member' || !board?.attended)) this.traffic.add(frame);
    });
  }

  get link(): string {
    return `${this.options.web.url}/?token=${this.options.token}`;
  }

  get watched(): boolean {
    return this.viewers.size > 0;
  }

  found(finding: Finding): void {
    this.findings.add(finding, (login) => this.logins.includes(login ?? ''));
  }

  /** Hands each open page the outcome of a run, and lets it go. */
  async end({ verdict, demonstration, stopped, rules }: Result, out: string): Promise<void> {
    clearInterval(this.timer);
    if (!this.watched) return;
    const counts: Record<string, number> = {};
    for (const { status } of rules) counts[status] = (counts[status] ?? 0) + 1;
    const read = (name: string): string => readFileSync(join(out, name), 'utf8');
    const files = { certificate: read(REPORTS.certificate), report: read(REPORTS.allure) };
    this.ending = { verdict, demonstration, stopped, counts, folder: resolve(out), ...files };
    for (const viewer of this.viewers) viewer.update(this.stateFor(viewer));
    await Promise.all([...this.viewers].map((viewer) => viewer.leave()));
  }

  private admit(socket: WebSocket): void {
    const viewer: Viewer = new Viewer(socket, (request) => this.hear(viewer, request));
    socket.on('close', () => this.viewers.delete(viewer));
    this.viewers.add(viewer);
    viewer.update({ about: (this.about ??= this.describe()) });
    this.update(viewer);
  }

  private hear(viewer: Viewer, request: PageRequest): void {
    if (request.type !== 'watch') return this.options.board?.hear(request);
    viewer.symbol = this.about?.symbols.find((symbol) => symbol === request.symbol);
    viewer.search = request.filter && new TrafficSearch(this.traffic, request.filter);
    this.update(viewer);
  }

  private update(viewer: Viewer): void {
    if (!viewer.behind) viewer.update(this.stateFor(viewer));
  }

  private stateFor({ symbol, search }: Viewer): ConsoleState {
    const { host, board } = this.options;
    const { display } = host.venue;
    return {
      marketTime: board ? undefined : isoTime(host.marketClock.now()).slice(0, 19),
      sessions: sessionsOf(host, this.logins),
      findings: this.findings.view(!!board && !this.ending),
      traffic: search?.view(),
      market: display && symbol !== undefined ? marketOf(display, symbol) : undefined,
      run: board?.view(),
      ending: this.ending,
    };
  }

  private describe(): About {
    const { title, host, ready, board } = this.options;
    return {
      title,
      mode: board ? 'certify' : 'serve',
      endpoints: Object.entries(ready.endpoints).map(([name, { host, port, protocol, compId }]) => ({
        name,
        address: `${host}:${port}`,
        protocol,
        compId,
      })),
      logins: this.logins,
      symbols: board ? [] : (host.venue.display?.symbols() ?? []),
      controls: board ? [] : formsOf(host.controls),
    };
  }
}
