// A pane for what a student's own tool printed: an editor, and below it our verdict.

import { Code } from "./code.ts";
import { element, find, lightOnly, linked, partsOf, watchPointing } from "./dom.ts";
import { problemList } from "./problems.ts";
import type { Analysis, Difference } from "./protocol.ts";
import type { PointAt, View } from "./view.ts";

export class ReviewView implements View {
  readonly code: Code;
  private readonly findings: HTMLElement;

  constructor(
    private readonly part: "ownAST" | "ownIR",
    body: HTMLElement,
    label: string,
    point: PointAt,
    edited: () => void,
  ) {
    const editor = find(".editor", body);
    this.code = new Code(editor, { label, edited, wraps: true, hint: editor.dataset.hint ?? "" });
    this.findings = find(".findings", body);
    watchPointing(this.findings, point);
  }

  show(analysis: Analysis): boolean {
    const review = analysis[this.part];
    this.code.mark(review ?? { colours: {} });
    this.findings.replaceChildren();
    if (review) {
      this.findings.append(
        element("p", `verdict ${review.passed ? "good" : "bad"}`, review.verdict),
        ...problemList(this.code, review.problems),
        ...(review.differences ?? []).map(describe),
      );
    }
    return true;
  }

  light(line: number, reveal: boolean): void {
    lightOnly(this.findings, partsOf(this.findings, line), reveal);
  }
}

function describe({ line, path, message, expected, actual }: Difference): HTMLElement {
  const entry = element(
    "div",
    "difference",
    element("b", "", path),
    element("div", "", message),
    expected && element("code", "expected", element("span", "side", "ours"), expected),
    actual && element("code", "actual", element("span", "side", "yours"), actual),
  );
  entry.tabIndex = 0;
  return linked(entry, line);
}
