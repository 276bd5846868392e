// Joins the parts of the page. Each edit goes to the worker, and each analysis that comes back goes to the panes.

import { Code } from "./code.ts";
import { element, find } from "./dom.ts";
import { Engine } from "./engine.ts";
import { FlowView } from "./flow.ts";
import { fromFragment, type Link, toFragment } from "./link.ts";
import { ListingView } from "./listing.ts";
import { type Example, Menu } from "./menu.ts";
import { Panes } from "./panes.ts";
import { PictureView } from "./picture.ts";
import { problemList } from "./problems.ts";
import type { Analysis, ListingName, Program, Reply } from "./protocol.ts";
import { ReviewView } from "./review.ts";
import { Runner } from "./runner.ts";
import { watchSettings } from "./settings.ts";

const engine = new Engine("analyse", show);
const menu = new Menu(openExample, edited);
const source = new Code(find("#source .editor"), {
  label: "Source",
  edited,
  point: (line) => panes.point(line, "source"),
});
const panes = new Panes((line, reveal) => source.light([line], reveal), analyse);
const runner = new Runner(program, (line) => {
  source.stopAt(line);
  if (line > 0) {
    panes.point(line);
  }
});

const addListing = (name: ListingName) => panes.add(name, (...parts) => new ListingView(name, ...parts));
addListing("tokens");
addListing("ast");
const picture = panes.add("picture", (...parts) => new PictureView(...parts));
addListing("annotated");
addListing("ir");
panes.add("flow", (...parts) => new FlowView(...parts));
addListing("mips");
addListing("c");
const ownAST = panes.add("own-ast", (...parts) => new ReviewView("ownAST", ...parts, analyse)).code;
const ownIR = panes.add("own-ir", (...parts) => new ReviewView("ownIR", ...parts, analyse)).code;

const compareLines = find<HTMLInputElement>("#compare-lines");
const compareAnnotations = find<HTMLInputElement>("#compare-annotations");

function program(): Program {
  return { language: menu.language, source: source.text };
}

function edited(): void {
  menu.follow(source.text);
  runner.outdate();
  analyse();
}

function analyse(): void {
  document.body.ariaBusy = "true";
  engine.submit({
    ...program(),
    panes: panes.open,
    ownAST: ownAST.text,
    ownIR: ownIR.text,
    compareLines: compareLines.checked,
    compareAnnotations: compareAnnotations.checked,
  });
  saveSoon();
}

function show(reply: Reply<Analysis>): void {
  const analysis = "result" in reply ? reply.result : { colours: {}, listings: {} };
  const list =
    "result" in reply ? problemList(source, reply.result.problems) : [element("p", "problem error", reply.failure)];
  source.mark(analysis);
  find("#problems").replaceChildren(...list);
  panes.show(analysis);
  document.body.ariaBusy = "false";
}

function open(link: Link): void {
  menu.language = link.language;
  source.load(link.program);
  ownAST.load(link.ast);
  ownIR.load(link.ir);
  runner.input.value = link.input;
  runner.clear();
  picture.reset();
  panes.open = link.panes;
  panes.point(0);
  edited();
}

/** An example gets its own place in the history, so that the browser's Back button brings back what it replaces. */
function openExample(example: Example): void {
  save();
  history.pushState(null, "");
  open({ ...example, panes: panes.open, ast: "", ir: "" });
  save();
}

function openFragment(): void {
  const usual = { ...menu.first, panes: ["ast", "picture"], ast: "", ir: "" };
  open(fromFragment(location.hash, usual) ?? usual);
}

/** The address is always a link to what is on the page, so a reload loses nothing. */
function save(): void {
  const { language, source } = program();
  const link = { language, program: source, input: runner.input.value, panes: panes.open };
  history.replaceState(null, "", toFragment({ ...link, ast: ownAST.text, ir: ownIR.text }));
}

let saving: number | undefined;

/** Browsers limit how often the address may change. */
function saveSoon(): void {
  clearTimeout(saving);
  saving = window.setTimeout(save, 400);
}

watchSettings(save);
compareLines.addEventListener("change", analyse);
compareAnnotations.addEventListener("change", analyse);
runner.input.addEventListener("input", () => {
  runner.outdate();
  saveSoon();
});
find("#run-own-ir").addEventListener("click", () => {
  runner.run({ ownIR: ownIR.text });
  find("#runner").scrollIntoView({ block: "nearest" });
});
window.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    runner.run();
  }
});
window.addEventListener("hashchange", openFragment);
openFragment();
