import { WebConsole } from '../console/console.js';
import { RunBoard } from '../console/run-board.js';
import type { RuleEntry } from '../evidence/record.js';
import type { Result } from '../evidence/result.js';
import { rulesIn, scenariosOf, type WrittenScenario } from '../harness/catalogue.js';
import type { CertificationListener } from '../harness/certification.js';
import type { SeatChoice } from '../harness/seating.js';
import type { Attendant, RunControls } from '../harness/seats/attended.js';
import { newToken } from '../net/web-guard.js';
import { WebServer } from '../net/web-server.js';
import type { VenueProfile } from '../venues/common/profile.js';
import { EitherAttendant } from './either-attendant.js';
import { print, printAttempt, printEndpoints, printFinding, printResult } from './output.js';
import { TerminalAttendant } from './terminal-attendant.js';

/** Shows a certification as it goes, at the terminal and on the console's page. */
export class CertifyDisplay {
  readonly web = new WebServer();
  private readonly rules: readonly RuleEntry[];
  private readonly board: RunBoard;
  private page: WebConsole | undefined;
  private scenarios: readonly WrittenScenario[] = [];

  constructor(
    private readonly profile: VenueProfile,
    attended: boolean,
  ) {
    this.rules = rulesIn(scenariosOf(profile), 'member');
    this.board = new RunBoard(attended);
  }

  /** Once the terminal's input has ended, the run goes on only while a page is open, or was within `patience` seconds. */
  attendant(patience: number): Attendant {
    const watchPage = (controls: RunControls): void => {
      let unwatched = 0;
      setInterval(() => {
        unwatched = this.page?.watched ? 0 : unwatched + 1;
        if (unwatched === patience)
          controls.stop("Nobody is in the seat: the terminal's input has ended, and no page is open");
      }, 1000).unref();
    };
    return new EitherAttendant([new TerminalAttendant(process.stdin, watchPage), this.board]);
  }

  listener(seat: SeatChoice): CertificationListener {
    const { profile, rules, board, web } = this;
    return {
      ready: (ready, scenarios, host) => {
        this.page = new WebConsole({
          title: profile.title,
          rules: () => rules,
          web,
          token: newToken(),
          host,
          ready,
          board,
        });
        board.list((this.scenarios = scenarios));
        const who = seat.kind === 'simulated' ? 'the simulated member' : 'a gateway';
        print(`Certifying ${who} on ${profile.title}: ${scenarios.length} scenarios.`);
        if (seat.kind !== 'simulated') printEndpoints(ready);
        print(`  Console: ${this.page.link}`);
        if (seat.kind === 'driver' && !seat.command)
          print(`Waiting for a driver at ${ready.driver!.url}?token=${ready.driver!.token}`);
      },
      started: (scenario) => {
        board.started(scenario);
        if (seat.kind === 'attended') print('', `${this.place(scenario)}${scenario.feature}`);
      },
      finished: (scenario, attempt) => {
        board.finished(attempt);
        for (const finding of attempt.findings) this.page?.found(finding);
        printAttempt(scenario, attempt, rules, this.place(scenario));
      },
      found: (finding) => {
        this.page?.found(finding);
        printFinding(finding, rules);
      },
    };
  }

  async end(result: Result, out: string): Promise<void> {
    printResult(result, out);
    await this.page?.end(result, out);
  }

  private place({ path, line }: WrittenScenario): string {
    const total = `${this.scenarios.length}`;
    const index = this.scenarios.findIndex((each) => each.path === path && each.line === line);
    return `[${`${index + 1}`.padStart(total.length)}/${total}] `;
  }
}
