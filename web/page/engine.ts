// Gives jobs to a worker, and replaces a worker that has failed or takes too long.

import { find } from "./dom.ts";
import type { Jobs, Order, Reply } from "./protocol.ts";

/** The build puts the worker's code here, as a page that is opened from a file cannot load a worker from another. */
declare const WORKER_SOURCE: string;

const secondsAllowed = 20;

const workerURL = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
const compiled = compile();

/** The WebAssembly is in the page, compressed, for the same reason. */
async function compile(): Promise<WebAssembly.Module> {
  const text = atob(find("#wasm").textContent);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    packed[i] = text.charCodeAt(i);
  }
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

/** An Engine does one job at a time. Only its newest request gets a reply. */
export class Engine<Job extends keyof Jobs> {
  private worker: Worker | undefined;
  private waiting: Jobs[Job]["request"] | undefined;
  private watchdog: number | undefined; // set while the worker is busy

  constructor(
    private readonly job: Job,
    private readonly deliver: (reply: Reply<Jobs[Job]["result"]>) => void,
  ) {}

  submit(request: Jobs[Job]["request"]): void {
    this.waiting = request;
    compiled.then(
      (module) => this.startNext(module),
      (error: unknown) => this.deliver({ failure: `This browser cannot run the explorer: ${String(error)}` }),
    );
  }

  /** Drops every request, with no reply. */
  cancel(): void {
    this.waiting = undefined;
    if (this.watchdog !== undefined) {
      this.rest();
      this.dismissWorker();
    }
  }

  private startNext(module: WebAssembly.Module): void {
    if (this.watchdog !== undefined || !this.waiting) {
      return;
    }
    const finish = (reply: Reply<Jobs[Job]["result"]>): void => {
      this.rest();
      if ("failure" in reply) {
        this.dismissWorker();
      }
      if (this.waiting) {
        this.startNext(module);
      } else {
        this.deliver(reply);
      }
    };
    this.worker ??= new Worker(workerURL);
    this.worker.onmessage = (event) => finish(event.data);
    this.worker.onerror = () => finish({ failure: "The browser would not run the explorer's worker." });
    this.worker.postMessage({ module, job: this.job, request: this.waiting } satisfies Order<Job>);
    this.waiting = undefined;
    const failure = `This was stopped after ${secondsAllowed} seconds. The command-line tools have no such limit.`;
    this.watchdog = window.setTimeout(() => finish({ failure }), secondsAllowed * 1000);
  }

  private rest(): void {
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
  }

  private dismissWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
