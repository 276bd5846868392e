// Places the blocks and arrows of a flow graph. Lengths are in widths of a character.

import { layout as arrange, type EdgeLabel, Graph, type GraphLabel, type NodeLabel } from "@dagrejs/dagre";
import type { Drawing, FlowGraph, Jump, Layout, Point, Size } from "../page/protocol.ts";

const rowHeight = 2.4;
const padding = 2.5;
const mostJumps = 300; // the time of a layout grows faster than the graph
const mostRemembered = 200;

/** A key seldom changes more than one procedure, so the layouts of the others are used again. */
const remembered = new Map<string, Layout>();

export function draw(graph: FlowGraph): Drawing {
  const jumps = graph.jumps ?? [];
  if (jumps.length > mostJumps) {
    return { ...graph, layout: undefined };
  }
  const sizes = graph.blocks.map(({ label, rows }) => ({
    width: rows.reduce((widest, row) => Math.max(widest, row.text.length), label.length) + padding,
    height: (rows.length + 1) * rowHeight,
  }));
  const key = JSON.stringify([sizes, jumps]);
  const layout = remembered.get(key) ?? layOut(sizes, jumps);
  if (remembered.size >= mostRemembered) {
    remembered.clear();
  }
  remembered.set(key, layout);
  return { ...graph, layout };
}

function layOut(sizes: Size[], jumps: Jump[]): Layout {
  const whole: GraphLabel = { nodesep: 3, edgesep: 2, ranksep: 3, marginx: 1, marginy: 1 };
  const nodes = sizes.map((size): NodeLabel => ({ ...size }));
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true }).setGraph(whole);
  for (const [i, node] of nodes.entries()) {
    graph.setNode(String(i), node);
  }
  const edges = jumps.map(({ from, to, when = "" }, i) => {
    const edge: EdgeLabel = when || from === to ? { width: when.length + 1, height: rowHeight, labelpos: "c" } : {};
    graph.setEdge(String(from), String(to), edge, String(i));
    return { edge, looped: from === to ? nodes[from] : undefined };
  });
  arrange(graph, { useDynamic: false });
  return {
    width: whole.width ?? 0,
    height: whole.height ?? 0,
    boxes: nodes.map(({ x = 0, y = 0, width, height }) => ({ x: x - width / 2, y: y - height / 2, width, height })),
    arrows: edges.map(({ edge: { points = [], x = 0, y = 0 }, looped }) => ({
      points: looped ? loop(looped, x) : points,
      label: { x, y },
    })),
  };
}

/** Dagre leaves room at the right of a block that jumps to itself, but its own route for that arrow goes astray. */
function loop({ x = 0, y = 0, width, height }: NodeLabel, turn: number): Point[] {
  const [side, low, high] = [x + width / 2, y + height / 3, y - height / 3];
  return [
    { x: side, y: low },
    { x: turn, y: low },
    { x: turn, y: high },
    { x: side, y: high },
  ];
}
