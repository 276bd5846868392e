import assert from "node:assert/strict";
import { allPhases, type Scenarios } from "./explorer.ts";

export const editing: Scenarios = {
  async "opens on an example, in colour, with its AST showing"(explorer) {
    assert.equal(await explorer.text("#example option:checked"), "Greatest common divisor");
    assert.deepEqual((await explorer.texts("#source .is-keyword")).slice(0, 3), ["PROGRAM", "IS", "PROCEDURE"]);
    assert.deepEqual(await explorer.texts("#source .is-text"), ['"the gcd is "']);
    assert.ok(await explorer.page.locator("#ast .cm-line", { hasText: "(ProcDec 3 gcd" }).isVisible());
  },

  async "marks an error in its place as it is typed, until it is mended"(explorer) {
    await explorer.open({ program: "PROGRAM IS VAR count := 1; BEGIN\n(* 😀 *) WRITE(count);\nEND;", panes: "ast ir" });
    await explorer.sourceLine(2).click();
    for (const key of ["End", "ArrowLeft", "ArrowLeft", "s"]) {
      await explorer.page.keyboard.press(key);
    }
    await explorer.settled();
    assert.deepEqual(await explorer.texts("#source .cm-lintRange-error"), ["counts"]);
    assert.match(await explorer.text("#problems"), /line 2: counts is not declared.*did you mean count\?/);
    assert.match(await explorer.text("#ast .body"), /\(Var 2 counts\)/);
    assert.deepEqual(await explorer.texts(".stale h2"), ["IR"]);

    await explorer.page.keyboard.press("Backspace");
    await explorer.settled();
    assert.deepEqual(await explorer.texts("#problems > *, .cm-lintRange-error, .stale"), []);
  },

  async "has examples of every language, and each fills every pane"(explorer) {
    await explorer.open({ panes: allPhases, program: "" });
    const languages = new Set<string>();
    for (const title of await explorer.texts("#example optgroup option")) {
      await explorer.choose(title);
      assert.deepEqual(await explorer.texts("#problems > *, .stale h2"), [], title);
      languages.add(await explorer.page.getByLabel("Language").inputValue());
    }
    assert.deepEqual([...languages], ["pcat-1998", "pcat-2004", "pascal-s-wirth", "pascal-s-bupt"]);
  },

  async "reads the program again in another edition"(explorer) {
    await explorer.open({ program: "PROGRAM IS BEGIN WRITE(+1); END;" });
    assert.equal(await explorer.text("#problems"), "");
    await explorer.page.getByLabel("Language").selectOption("pcat-2004"); // which has no unary +
    await explorer.settled();
    assert.match(await explorer.text("#problems"), /^error, line 1/);
  },

  async "gives a message for a tree too deep for the browser, and recovers"(explorer) {
    const depth = 45_000;
    await explorer.open({ program: `PROGRAM IS BEGIN WRITE(${"(".repeat(depth)}1${")".repeat(depth)}); END;` });
    assert.match(await explorer.text("#problems"), /nested too deeply for the browser/);
    await explorer.write("Source", "PROGRAM IS BEGIN WRITE(7); END;");
    assert.equal(await explorer.text("#problems"), "");
    assert.match(await explorer.text("#ast .body"), /\(IntConst 1 7\)/);
  },

  async "compares a student's AST with ours"(explorer) {
    await explorer.open({ program: "PROGRAM IS BEGIN\nWRITE(7 - 2);\nEND;", panes: "own-ast" });
    const tree = (operator: string) =>
      `(BodyDef 1 () (WriteSt 9 ((BinOpExp 2 ${operator} (IntConst 2 7) (IntConst 2 2)))))`;
    await explorer.write("Your AST", tree("MINUS"));
    assert.equal(await explorer.text("#own-ast .verdict"), "This AST is the same as ours.");

    await explorer.write("Your AST", tree("PLUS"));
    assert.equal(await explorer.text("#own-ast .verdict"), "1 difference");
    assert.match(await explorer.text(".difference .expected"), /MINUS/);
    assert.match(await explorer.text(".difference .actual"), /PLUS/);
    await explorer.page.locator(".difference").hover();
    assert.deepEqual(await explorer.texts("#source .lit"), ["WRITE(7 - 2);"]);

    await explorer.write("Your AST", tree("LESS"));
    assert.deepEqual(await explorer.texts("#own-ast .cm-lintRange-error"), ["LESS"]);

    await explorer.write("Your AST", tree("MINUS"));
    await explorer.page.getByLabel("Lines").check();
    await explorer.settled();
    assert.match(await explorer.text("#own-ast .findings"), /difference.*9/);
    await explorer.page.getByLabel("Lines").uncheck();
  },

  async "verifies and runs a student's IR"(explorer) {
    await explorer.open({ program: "", input: "21", panes: "own-ir" });
    const ir = (factor: string) => `(ir (proc main (var int n)
      (block entry (read n) (mul n n ${factor}) (writeln n) (return))))`;
    await explorer.write("Your IR", ir("2.5"));
    assert.match(await explorer.text("#own-ir .findings"), /refused.*error, line 2/);
    await explorer.write("Your IR", ir("2"));
    assert.match(await explorer.text("#own-ir .findings"), /keeps every rule/);
    await explorer.press("Run your IR");
    assert.equal(await explorer.text("#output"), "42");
  },
};
