// The AST as a picture that folds. A small subtree spreads out below its root, as on a blackboard.
// A larger one lists its children downward, so that the picture grows long rather than wide. The style sheet draws the lines.

import { element, lightOnly, walkByKeys, watchPointing } from "./dom.ts";
import type { Analysis, TreeNode } from "./protocol.ts";
import type { PointAt, View } from "./view.ts";

const mostSpreadNodes = 12;
const mostSpreadLeaves = 4;

// A large tree starts partly folded, so that it is quick to draw. The subtrees of one line are the first to fold.
const mostNodes = 2000;
const deepestOpen = 40;

/** A place in the tree. Its path outlives an edit, where its index may not. */
interface Place {
  index: number;
  path: string;
  depth: number;
}

export class PictureView implements View {
  private nodes: TreeNode[] = [];
  private readonly choices = new Map<string, boolean>(); // whether the user has opened or folded a path
  private readonly drawn = new Map<HTMLElement, Place>();
  private line = 0;

  constructor(
    private readonly body: HTMLElement,
    label: string,
    point: PointAt,
  ) {
    Object.assign(body, { role: "tree", ariaLabel: label });
    watchPointing(body, point);
    walkByKeys(body, ".node");
    body.addEventListener("click", ({ target }) => this.setOpen((target as Element).closest(".node")));
    body.addEventListener("keydown", (event) => {
      const wishes: Record<string, boolean> = { ArrowLeft: false, ArrowRight: true };
      if (event.target !== body && (event.key in wishes || event.key === "Enter" || event.key === " ")) {
        event.preventDefault();
        this.setOpen(event.target as HTMLElement, wishes[event.key]);
      }
    });
  }

  show({ picture }: Analysis): boolean {
    if (picture) {
      this.nodes = picture;
      this.draw();
    }
    return picture !== undefined;
  }

  /** A folded node lights up for the nodes that it hides. */
  light(line: number, reveal: boolean): void {
    this.line = line;
    const parts = [...this.drawn].filter(([box, { index }]) => {
      const covered = box.ariaExpanded === "false" ? this.subtree(index) : [this.node(index)];
      return line > 0 && covered.some((node) => node.line === line);
    });
    const boxes = parts.map(([box]) => box);
    lightOnly(this.body, boxes, reveal);
  }

  /** Forgets what the user has folded, for another program. */
  reset(): void {
    this.choices.clear();
  }

  private setOpen(box: HTMLElement | null, open = box?.ariaExpanded === "false"): void {
    const path = box?.ariaExpanded && this.drawn.get(box)?.path;
    if (!path) {
      return;
    }
    this.choices.set(path, open);
    this.draw();
    this.light(this.line, false);
  }

  private draw(): void {
    this.drawn.clear();
    this.fill(branchOf(this.body, 0), { index: 0, path: "0", depth: 1 }, false);
  }

  /** Makes a branch show a subtree. It changes only what differs, as a key seldom changes much. */
  private fill(branch: Element, place: Place, inSpread: boolean): void {
    const [box, children] = [branch.children[0] as HTMLElement, branch.children[1] as HTMLElement];
    const { role = "", kind, words = "", line, size } = this.node(place.index);
    const isOpen = size > 1 && (this.choices.get(place.path) ?? this.startsOpen(place, inSpread));
    const spreads = inSpread || this.isSmall(place.index);
    this.drawn.set(box, place);

    let count = 0;
    let index = place.index + 1;
    for (; isOpen && index < place.index + size && this.drawn.size < mostNodes; index += this.node(index).size) {
      this.fill(branchOf(children, count), { index, path: `${place.path}.${count}`, depth: place.depth + 1 }, spreads);
      count++;
    }
    while (children.childElementCount > count) {
      children.lastElementChild?.remove();
    }

    const hidden = place.index + size - index;
    const note = isOpen ? `${hidden} more are too many to draw` : `+${hidden}`;
    setTexts(box, [kind, words, hidden > 0 ? note : ""]);
    setAttribute(branch, "class", spreads ? "branch spread" : "branch listed");
    setAttribute(box, "aria-expanded", size > 1 && String(isOpen));
    setAttribute(box, "aria-level", String(place.depth));
    setAttribute(box, "data-line", line > 0 && String(line));
    setAttribute(box, "title", role);
  }

  private startsOpen({ index, depth }: Place, inSpread: boolean): boolean {
    const most = this.isOnOneLine(index) ? mostNodes / 10 : mostNodes / 2;
    return inSpread || (depth < deepestOpen && this.drawn.size < most);
  }

  private isSmall(index: number): boolean {
    return (
      this.node(index).size <= mostSpreadNodes &&
      this.node(index).line > 0 &&
      this.isOnOneLine(index) &&
      this.subtree(index).filter((node) => node.size === 1).length <= mostSpreadLeaves
    );
  }

  private isOnOneLine(index: number): boolean {
    return this.subtree(index).every(({ line }) => line === 0 || line === this.node(index).line);
  }

  private node(index: number): TreeNode {
    return this.nodes[index] as TreeNode;
  }

  private subtree(index: number): TreeNode[] {
    return this.nodes.slice(index, index + this.node(index).size);
  }
}

/** Returns a parent's branch i, and adds it if it is the first that is missing. */
function branchOf(parent: Element, i: number): Element {
  const existing = parent.children[i];
  if (existing) {
    return existing;
  }
  const box = element("div", "node", element("span", "kind"), element("b", ""), element("span", "faint"));
  Object.assign(box, { role: "treeitem", tabIndex: -1 });
  return parent.appendChild(element("div", "branch", box, element("div", "children")));
}

function setTexts(parent: Element, texts: string[]): void {
  for (const [i, text] of texts.entries()) {
    const child = parent.children[i] as Element;
    if (child.textContent !== text) {
      child.textContent = text;
    }
  }
}

function setAttribute(target: Element, name: string, value: string | false): void {
  if (!value) {
    target.removeAttribute(name);
  } else if (target.getAttribute(name) !== value) {
    target.setAttribute(name, value);
  }
}
