// The pane that runs the program. Each step runs it again from the start, as far as one more line.

import { element, find } from "./dom.ts";
import { Engine } from "./engine.ts";
import type { Frame, Program, Reply, Run, RunRequest } from "./protocol.ts";

type State = "idle" | "running" | Run["outcome"];

export class Runner {
  readonly input = find<HTMLTextAreaElement>("#input");
  private readonly engine = new Engine("run", (reply) => this.show(reply));
  private state: State = "idle";
  private step = 0; // the number of the latest pause that was asked for, or 0 if the user is not stepping

  constructor(
    private readonly program: () => Program,
    private readonly stopAt: (line: number) => void,
  ) {
    find("#run").addEventListener("click", () => this.run());
    find("#step").addEventListener("click", () => this.stepBy(1));
    find("#back").addEventListener("click", () => this.stepBy(-1));
    find("#stop").addEventListener("click", () => this.clear("Stopped."));
  }

  run(extra: Pick<RunRequest, "ownIR"> = {}): void {
    this.clear();
    this.submit(extra);
  }

  /** Ends any run, and empties the pane. */
  clear(status = ""): void {
    this.engine.cancel();
    this.step = 0;
    this.display("idle", status);
  }

  /** After an edit, a run that is not over means nothing. One that is keeps its output, but its line may have moved. */
  outdate(): void {
    if (this.state === "running" || this.step > 0) {
      this.clear();
    } else if (this.state === "failed") {
      this.stopAt(0);
    }
  }

  private stepBy(change: number): void {
    const isOver = this.state === "finished" || this.state === "failed";
    if (change < 0 && this.step <= 1) {
      return;
    }
    if (this.step === 0 || (isOver && change > 0)) {
      this.clear();
    }
    this.step += change;
    this.submit({ pauseAt: this.step });
  }

  private submit(extra: Partial<RunRequest>): void {
    this.engine.submit({ ...this.program(), input: this.input.value, ...extra });
    this.setState("running", "Running…");
  }

  private show(reply: Reply<Run>): void {
    if ("failure" in reply) {
      this.display("failed", reply.failure);
      return;
    }
    const run = reply.result;
    const statuses = {
      finished: "Finished.",
      paused: `Step ${this.step}: line ${run.line} is next.`,
      failed: "Failed.",
    };
    this.display(run.outcome, statuses[run.outcome], run);
  }

  private display(state: State, status: string, run?: Run): void {
    this.setState(state, status);
    const output = find("#output");
    output.textContent = run?.output ?? "";
    output.scrollTop = output.scrollHeight;
    find("#report").textContent = run?.report ?? "";
    find("#stack").replaceChildren(...(run?.stack ?? []).flatMap(describe));
    this.stopAt(run?.line ?? 0);
  }

  private setState(state: State, status: string): void {
    this.state = state;
    find("#runner").dataset.state = state;
    find("#status").textContent = status;
    // A button that is really disabled would lose the focus.
    find("#back").ariaDisabled = String(this.step <= 1);
    find("#stop").ariaDisabled = String(state !== "running" && state !== "paused");
  }
}

function describe({ procedure, calledFrom, variables = [], omitted }: Frame): HTMLElement[] {
  const caller = calledFrom ? element("span", "faint", ` called from line ${calledFrom}`) : undefined;
  const frame = element("div", "frame", element("h4", "", procedure || "the main program", caller));
  for (const { name, value } of variables) {
    frame.append(element("div", "variable", element("b", "", name), ` = ${value}`));
  }
  return omitted ? [frame, element("p", "faint", `… ${omitted} more calls …`)] : [frame];
}
