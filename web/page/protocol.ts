// What the page and the worker say to each other. web/internal/explore has the same types in Go, and says what they mean.
// Lines count from 1, and 0 is no line. Offsets count UTF-16 units, as JavaScript does.

export type ListingName = "tokens" | "ast" | "annotated" | "ir" | "mips" | "c";
export type PaneName = ListingName | "picture" | "flow" | "own-ast" | "own-ir";

export interface Program {
  language: string;
  source: string;
}

export interface AnalysisRequest extends Program {
  panes: PaneName[];
  ownAST: string;
  ownIR: string;
  compareLines: boolean;
  compareAnnotations: boolean;
}

export interface RunRequest extends Program {
  input: string;
  ownIR?: string;
  pauseAt?: number;
}

/** For each style, the start and the end of each stretch that has it. */
export type Colours = Record<string, number[]>;

export interface Problem {
  from: number;
  to: number;
  line: number;
  severity: "error" | "warning";
  message: string;
  code: string;
  notes?: string[];
}

export interface Marks {
  colours: Colours;
  problems?: Problem[];
}

export interface Listing {
  text: string;
  colours: Colours;
  lines: (number[] | null)[];
}

export interface TreeNode {
  role?: string;
  kind: string;
  words?: string;
  line: number;
  size: number;
}

export interface Row {
  text: string;
  line: number;
}

export interface Block {
  label: string;
  rows: Row[];
}

export interface Jump {
  from: number;
  to: number;
  when?: string;
}

export interface FlowGraph {
  name: string;
  blocks: Block[];
  jumps?: Jump[];
}

export interface Difference {
  line: number;
  path: string;
  message: string;
  expected?: string;
  actual?: string;
}

export interface Review extends Marks {
  verdict: string;
  passed: boolean;
  differences?: Difference[];
}

export interface Analysis<Graph = Drawing> extends Marks {
  listings: Partial<Record<ListingName, Listing>>;
  picture?: TreeNode[];
  flow?: Graph[];
  ownAST?: Review;
  ownIR?: Review;
}

export interface Frame {
  procedure: string;
  calledFrom?: number;
  variables?: { name: string; value: string }[];
  omitted?: number;
}

export interface Run {
  outcome: "finished" | "paused" | "failed";
  output: string;
  line: number;
  report?: string;
  stack?: Frame[];
}

// The worker lays out each flow graph. Lengths are in widths of a character.

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Layout extends Size {
  boxes: (Point & Size)[];
  arrows: { points: Point[]; label: Point }[];
}

export interface Drawing extends FlowGraph {
  /** Absent if the graph is too large to draw. */
  layout: Layout | undefined;
}

export interface Jobs {
  analyse: { request: AnalysisRequest; result: Analysis };
  run: { request: RunRequest; result: Run };
}

export interface Order<Job extends keyof Jobs = keyof Jobs> {
  module: WebAssembly.Module;
  job: Job;
  request: Jobs[Job]["request"];
}

/** After a failure the worker is of no more use. */
export type Reply<Result> = { result: Result } | { failure: string };
