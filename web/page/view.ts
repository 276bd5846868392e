import type { Analysis } from "./protocol.ts";

/** A View fills the body of a pane. */
export interface View {
  /** Shows its part of an analysis, and reports whether that has one. If not, it keeps what it had. */
  show(analysis: Analysis): boolean;
  /** Lights what comes from a source line. With reveal, it scrolls there. */
  light(line: number, reveal: boolean): void;
}

/** A view calls this when the user points at something from a source line. */
export type PointAt = (line: number) => void;
