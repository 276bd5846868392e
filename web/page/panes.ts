// The panes beside the source: which of them are open, and which source line they light.

import { element, find } from "./dom.ts";
import type { Analysis, PaneName } from "./protocol.ts";
import type { PointAt, View } from "./view.ts";

interface Pane {
  name: PaneName;
  section: HTMLElement;
  toggle: HTMLElement;
  view: View;
}

export class Panes {
  private readonly panes: Pane[] = [];
  private line = 0;

  constructor(
    private readonly lightSource: (line: number, reveal: boolean) => void,
    private readonly toggled: () => void,
  ) {}

  /** Gives a section of index.html its view, and a button that opens it. */
  add<V extends View>(name: PaneName, make: (body: HTMLElement, title: string, point: PointAt) => V): V {
    const section = find(`#${name}`);
    const title = find("h2", section).textContent;
    const view = make(find(".body", section), title, (line) => this.point(line, name));
    const toggle = element("button", "", title);
    toggle.addEventListener("click", () => {
      this.open = section.hidden ? [...this.open, name] : this.open.filter((other) => other !== name);
      this.toggled();
    });
    find("#toggles").append(toggle);
    section.ariaLabel = title;
    this.panes.push({ name, section, toggle, view });
    return view;
  }

  get open(): PaneName[] {
    return this.shown.map(({ name }) => name);
  }

  set open(names: string[]) {
    for (const { name, section, toggle } of this.panes) {
      section.hidden = !names.includes(name);
      toggle.ariaPressed = String(!section.hidden);
    }
  }

  /** A pane whose phase was not reached keeps its old contents, dimmed, so that it does not flicker as the user types. */
  show(analysis: Analysis): void {
    for (const { section, view } of this.shown) {
      section.classList.toggle("stale", !view.show(analysis));
    }
    this.light("source");
  }

  /** Lights a line everywhere. Every pane scrolls to it, but that which the user is pointing at. */
  point(line: number, origin?: PaneName | "source"): void {
    if (line !== this.line) {
      this.line = line;
      this.lightSource(line, origin !== "source");
      this.light(origin);
    }
  }

  private light(origin?: PaneName | "source"): void {
    for (const { name, section, view } of this.shown) {
      view.light(section.classList.contains("stale") ? 0 : this.line, name !== origin);
    }
  }

  private get shown(): Pane[] {
    return this.panes.filter(({ section }) => !section.hidden);
  }
}
