// The flow graph of each procedure: blocks of text, over a drawing of the arrows between them.

import { element, lightOnly, linked, partsOf, walkByKeys, watchPointing } from "./dom.ts";
import type { Analysis, Block, Drawing, Layout, Point, Size } from "./protocol.ts";
import type { PointAt, View } from "./view.ts";

export class FlowView implements View {
  private shown: string[] = []; // the JSON of each figure, so that only those that change are drawn again

  constructor(
    private readonly body: HTMLElement,
    label: string,
    point: PointAt,
  ) {
    Object.assign(body, { role: "group", ariaLabel: label });
    watchPointing(body, point);
    walkByKeys(body, "[data-line]");
  }

  show({ flow }: Analysis): boolean {
    if (flow) {
      const old = [...this.body.children];
      const keys = flow.map((drawing) => JSON.stringify(drawing));
      for (const [i, drawing] of flow.entries()) {
        if (keys[i] !== this.shown[i]) {
          this.body.insertBefore(figure(drawing), old[i] ?? null);
          old[i]?.remove();
        }
      }
      for (const extra of old.slice(flow.length)) {
        extra.remove();
      }
      this.shown = keys;
    }
    return flow !== undefined;
  }

  light(line: number, reveal: boolean): void {
    lightOnly(this.body, partsOf(this.body, line), reveal);
  }
}

function figure(drawing: Drawing): HTMLElement {
  const { name, blocks, layout } = drawing;
  const caption = element("figcaption", "", name);
  if (!layout) {
    return element("figure", "", caption, "This procedure has too many jumps to draw.");
  }
  const graph = sized(element("div", "graph", arrows(drawing, layout)), layout);
  for (const [i, box] of layout.boxes.entries()) {
    graph.append(placed(sized(block(blocks[i] as Block), box), box));
  }
  for (const [i, { label }] of layout.arrows.entries()) {
    const when = drawing.jumps?.[i]?.when;
    if (when) {
      graph.append(placed(element("span", "when", when), label));
    }
  }
  return element("figure", "", caption, graph);
}

function block({ label, rows }: Block): HTMLElement {
  const box = element("div", "block", element("b", "", label));
  for (const { text, line } of rows) {
    box.append(linked(element("div", "", text), line));
  }
  return box;
}

/** A jump backward, which is a step, is dashed. */
function arrows({ jumps = [] }: Drawing, layout: Layout): SVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const picture = document.createElementNS(namespace, "svg");
  picture.setAttribute("viewBox", `0 0 ${layout.width} ${layout.height}`);
  for (const [i, { from, to }] of jumps.entries()) {
    const path = document.createElementNS(namespace, "path");
    path.setAttribute("d", curve(layout.arrows[i]?.points ?? []));
    path.classList.toggle("backward", to <= from);
    picture.append(path);
  }
  return picture;
}

/** Joins the points, and rounds the corners. */
function curve(points: Point[]): string {
  const halfway = (a: Point, b: Point) => `${(a.x + b.x) / 2} ${(a.y + b.y) / 2}`;
  const steps = points.map((p, i) => {
    const [before, after] = [points[i - 1], points[i + 1]];
    if (before && after) {
      return `L ${halfway(before, p)} Q ${p.x} ${p.y} ${halfway(p, after)}`;
    }
    return `${before ? "L" : "M"} ${p.x} ${p.y}`;
  });
  return steps.join(" ");
}

function sized(box: HTMLElement, { width, height }: Size): HTMLElement {
  Object.assign(box.style, { width: `${width}ch`, height: `${height}ch` });
  return box;
}

function placed(box: HTMLElement, { x, y }: Point): HTMLElement {
  Object.assign(box.style, { left: `${x}ch`, top: `${y}ch` });
  return box;
}
