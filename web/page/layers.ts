// What CodeMirror draws over a text. Each layer follows the edits, until it is replaced.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Colours } from "./protocol.ts";

/** A layer that gives some rows a class. */
function rowLayer(name: string) {
  const decoration = Decoration.line({ class: name });
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (set, change) => change.effects.find((effect) => effect.is(replace))?.value ?? set.map(change.changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  return { field, moveTo: (starts: number[]) => replace.of(Decoration.set(starts.map((at) => decoration.range(at)))) };
}

export const lighting = rowLayer("lit");
export const stopping = rowLayer("stopped");

export const recolour = StateEffect.define<Colours>();

export const colouring = StateField.define<Colours>({
  create: () => ({}),
  update(colours, { effects, docChanged, changes }) {
    const fresh = effects.find((effect) => effect.is(recolour))?.value;
    if (fresh || !docChanged) {
      return fresh ?? colours;
    }
    const moved = (offsets: number[]) => offsets.map((offset) => changes.mapPos(offset));
    return Object.fromEntries(Object.entries(colours).map(([style, offsets]) => [style, moved(offsets)]));
  },
  provide: (self) => EditorView.decorations.of((view) => inView(view.state.field(self), view)),
});

/** A listing is long and changes at every key, so only what is in view is coloured. */
function inView(colours: Colours, { viewport }: EditorView): DecorationSet {
  const ranges = [];
  for (const [style, offsets] of Object.entries(colours)) {
    const decoration = Decoration.mark({ class: `is-${style}` });
    for (let i = 0; i < offsets.length; i += 2) {
      const from = Math.max(offsets[i] as number, viewport.from);
      const to = Math.min(offsets[i + 1] as number, viewport.to);
      if (from < to) {
        ranges.push(decoration.range(from, to));
      }
    }
  }
  return Decoration.set(ranges, true);
}
