// A CodeMirror view, for the editors and the listings alike. It knows no language: its colours and problems come from Go.

import { history, historyKeymap, insertNewlineKeepIndent, standardKeymap } from "@codemirror/commands";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { colouring, lighting, recolour, stopping } from "./layers.ts";
import type { Colours, Marks, Problem } from "./protocol.ts";

export interface CodeOptions {
  label: string;
  /** Called with a row when the pointer or the cursor comes to it. */
  point?: (row: number) => void;
  /** Called after each edit. Without it, the text is read-only. */
  edited?: () => void;
  hint?: string;
  wraps?: boolean;
}

export class Code {
  private readonly view: EditorView;
  private readonly extensions: Extension[];

  constructor(parent: HTMLElement, { label, point, edited, hint = "", wraps }: CodeOptions) {
    const pointAt = ({ clientY }: PointerEvent, view: EditorView): void => {
      const height = clientY - view.documentTop;
      const block = view.lineBlockAtHeight(height);
      if (height <= block.bottom) {
        point?.(view.state.doc.lineAt(block.from).number);
      }
    };
    this.extensions = [
      [colouring, lighting.field, stopping.field],
      edited ? [history(), lineNumbers(), placeholder(hint)] : EditorState.readOnly.of(true),
      wraps ? EditorView.lineWrapping : [],
      // Tab is left to the browser, so that the keyboard is never trapped.
      keymap.of([{ key: "Enter", run: insertNewlineKeepIndent }, ...standardKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ "aria-label": label, inputmode: edited ? "text" : "none" }),
      EditorView.domEventObservers({ pointermove: pointAt }),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (docChanged) {
          edited?.();
        }
        if (selectionSet) {
          point?.(state.doc.lineAt(state.selection.main.head).number);
        }
      }),
    ];
    this.view = new EditorView({ parent, extensions: this.extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts afresh with another text. This does not count as an edit. */
  load(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
  }

  /** Changes only the part that differs, so that the view stays where it is. */
  update(text: string, colours: Colours): void {
    const old = this.text;
    const most = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === text[head]) {
      head++;
    }
    while (head + tail < most && old.at(-1 - tail) === text.at(-1 - tail)) {
      tail++;
    }
    this.view.dispatch({
      changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
      effects: recolour.of(colours),
    });
  }

  mark({ colours, problems = [] }: Marks): void {
    const diagnostics = problems.map(({ from, to, severity, message, notes = [] }) => {
      return { from, to, severity, message: [message, ...notes].join("\n") };
    });
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics), {
      effects: recolour.of(colours),
    });
  }

  /** Lights these rows and no others. With reveal, the view scrolls to them, but the page does not. */
  light(rows: number[], reveal: boolean): void {
    const starts = this.startsOf(rows);
    this.view.dispatch({ effects: lighting.moveTo(starts) });
    if (reveal && starts[0] !== undefined) {
      const [first, count] = [starts[0], starts.length];
      this.view.requestMeasure({
        key: this,
        read: () => this.scrollingTo(Math.min(first, this.view.state.doc.length), count),
        write: (place, { scrollDOM }) => scrollDOM.scrollTo(place),
      });
    }
  }

  /** Returns where to scroll, so that some rows are in view. A listing also scrolls past most of a deep indentation. */
  private scrollingTo(start: number, count: number): ScrollToOptions {
    const { scrollDOM, state, defaultCharacterWidth, defaultLineHeight } = this.view;
    const { scrollTop, clientHeight, clientWidth } = scrollDOM;
    const { top } = this.view.lineBlockAt(start);
    const bottom = top + Math.min(count * defaultLineHeight, clientHeight / 2);
    const indentation = state.doc.lineAt(start).text.search(/[^ ]/) * defaultCharacterWidth;
    return {
      top: top < scrollTop || bottom > scrollTop + clientHeight ? top - clientHeight / 4 : scrollTop,
      left: state.readOnly && indentation > clientWidth / 3 ? indentation - clientWidth / 6 : 0,
    };
  }

  /** Marks the row where a run has stopped, or none for 0. */
  stopAt(row: number): void {
    this.view.dispatch({ effects: stopping.moveTo(this.startsOf([row])) });
  }

  goTo({ from }: Problem): void {
    this.view.dispatch({ selection: { anchor: Math.min(from, this.view.state.doc.length) }, scrollIntoView: true });
    this.view.focus();
  }

  private startsOf(rows: number[]): number[] {
    const { doc } = this.view.state;
    return rows.filter((row) => row >= 1 && row <= doc.lines).map((row) => doc.line(row).from);
  }
}
