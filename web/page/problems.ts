import type { Code } from "./code.ts";
import { element } from "./dom.ts";
import type { Problem } from "./protocol.ts";

/** Lists an editor's problems in full, as a phone cannot hover over them. Each leads to its place. */
export function problemList(code: Code, problems: Problem[] = []): HTMLElement[] {
  return problems.map((problem) => {
    const { severity, line, message, notes = [] } = problem;
    const button = element(
      "button",
      `problem ${severity}`,
      element("b", "", line > 0 ? `${severity}, line ${line}: ` : `${severity}: `),
      message,
      problem.code && element("span", "faint", ` [${problem.code}]`),
      ...notes.map((note) => element("span", "note", note)),
    );
    button.addEventListener("click", () => code.goTo(problem));
    return button;
  });
}
