// The worker runs the toolkit's packages, as WebAssembly, away from the page.

import "go:wasm_exec";
import type { Analysis, FlowGraph, Order, Reply, Run } from "../page/protocol.ts";
import { draw } from "./layout.ts";

/** Go's own support for WebAssembly. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** web/wasm defines this. It takes and gives JSON, but gives nothing if Go has crashed. */
declare function explore(job: string, request: string): string | undefined;

let started: Promise<void> | undefined;

async function start(module: WebAssembly.Module): Promise<void> {
  const go = new Go();
  void go.run(await WebAssembly.instantiate(module, go.importObject));
}

function perform({ job, request }: Order): Analysis | Run {
  const answer = explore(job, JSON.stringify(request));
  if (answer === undefined) {
    throw new Error("it crashed, or ran out of memory");
  }
  if (job === "run") {
    return JSON.parse(answer) as Run;
  }
  const { flow, ...rest } = JSON.parse(answer) as Analysis<FlowGraph>;
  return flow ? { ...rest, flow: flow.map(draw) } : rest;
}

function explain(error: unknown): string {
  // Firefox reports a full stack as an InternalError, and the others as a RangeError.
  if (error instanceof Error && /call stack|recursion/i.test(error.message)) {
    return "This is nested too deeply for the browser's stack. The command-line tools go deeper.";
  }
  return `The explorer could not do this: ${error instanceof Error ? error.message : String(error)}.`;
}

self.onmessage = async ({ data: order }: MessageEvent<Order>) => {
  let reply: Reply<Analysis | Run>;
  try {
    started ??= start(order.module);
    await started;
    reply = { result: perform(order) };
  } catch (error) {
    reply = { failure: explain(error) };
  }
  self.postMessage(reply);
};
