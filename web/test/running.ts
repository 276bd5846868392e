import assert from "node:assert/strict";
import { Explorer, type Scenarios } from "./explorer.ts";

const endless = "PROGRAM IS BEGIN\nLOOP END;\nEND;";

export const running: Scenarios = {
  async "runs with what is in the input box"(explorer) {
    await explorer.open({});
    await explorer.page.getByLabel("Input").fill("35 49");
    await explorer.press("Run");
    assert.equal(await explorer.text("#output"), "the gcd is 7");
    assert.equal(await explorer.text("#status"), "Finished.");
  },

  async "runs Pascal-S in the dialect that is chosen"(explorer) {
    await explorer.open({ language: "pascal-s-wirth", program: "program p; begin write('=', 42) end." });
    assert.deepEqual(await explorer.texts("#source .is-keyword"), ["program", "begin", "end"]);
    await explorer.press("Run");
    assert.equal(await explorer.page.locator("#output").textContent(), `=${"42".padStart(10)}`);
    await explorer.page.getByLabel("Language").selectOption("pascal-s-bupt");
    await explorer.press("Run");
    assert.equal(await explorer.text("#output"), "=42");
  },

  async "shows a run-time error with its dump"(explorer) {
    await explorer.choose("Off by one: a run-time error");
    await explorer.press("Run");
    assert.match(await explorer.text("#report"), /^line 7: index 3 is outside 0\.\.2/);
    assert.deepEqual(await explorer.texts(".frame h4"), ["total called from line 12", "the main program"]);
    assert.deepEqual((await explorer.texts(".variable")).slice(1, 4), ["length = 3", "i = 3", "sum = 20"]);
    assert.match(await explorer.text("#source .stopped"), /^FOR i/);
  },

  async "steps forward and back, a line at a time"(explorer) {
    const program = `PROGRAM IS
      PROCEDURE show(k: INTEGER) IS BEGIN
        WRITE(k);
        WRITE(k + 1);
      END;
      VAR n := 4;
    BEGIN
      show(2 * n);
    END;`;
    await explorer.open({ program });
    const state = () => explorer.texts("#source .stopped, #output, .frame > *");
    const inShow = ["show called from line 8", "k = 8", "the main program", "n = 4"];
    for (const [button, ...expected] of [
      ["Step", "VAR n := 4;", "", "the main program"],
      ["Step", "show(2 * n);", "", "the main program", "n = 4"],
      ["Step", "WRITE(k);", "", ...inShow],
      ["Step", "WRITE(k + 1);", "8", ...inShow],
      ["Back", "WRITE(k);", "", ...inShow],
      ["Run", "8 9"],
      ["Step", "VAR n := 4;", "", "the main program"],
    ]) {
      await explorer.press(button as string);
      assert.deepEqual(await state(), expected);
    }
    await explorer.write("Source", endless);
    assert.deepEqual(await state(), [""], "an edit ends the stepping");
  },

  async "gives a message for each kind of runaway"(explorer) {
    for (const [program, code] of [
      [endless, "step-limit"],
      ["PROGRAM IS PROCEDURE p() IS BEGIN p(); END; BEGIN p(); END;", "call-depth-limit"],
      ["PROGRAM IS BEGIN LOOP WRITE(1); END; END;", "output-limit"],
      [
        "PROGRAM IS TYPE L IS RECORD next: L; END; VAR l: L := NIL; BEGIN LOOP l := L { next := l }; END; END;",
        "memory-limit",
      ],
    ] as const) {
      await explorer.open({ program });
      await explorer.press("Run");
      assert.ok((await explorer.text("#report")).includes(`[${code}]`), code);
    }
  },

  async "stays alive during a very long run, which can be stopped, and is stopped in the end"(shared) {
    const page = await shared.page.context().browser()?.newPage(); // as a false clock cannot be taken away again
    assert.ok(page);
    await page.clock.install();
    const explorer = new Explorer(page, shared.url);
    const program = `PROGRAM IS TYPE Row IS ARRAY OF REAL; VAR row := Row [< 0.0 >];
      BEGIN LOOP row := Row [< 1000000 OF 1.0 >]; END; END;`;
    await explorer.open({ program, panes: "ast" });
    await explorer.button("Run").click();
    await explorer.button("IR").click();
    await explorer.settled();
    assert.match(await explorer.text("#ir .body"), /newarray/);
    assert.equal(await explorer.text("#status"), "Running…");
    await explorer.press("Stop");
    assert.equal(await explorer.text("#status"), "Stopped.");

    await explorer.button("Run").click();
    await page.clock.fastForward(20_000);
    assert.match(await explorer.text("#status"), /stopped after 20 seconds/);
    await explorer.write("Source", "PROGRAM IS BEGIN WRITE(6 * 7); END;");
    await explorer.press("Run");
    assert.equal(await explorer.text("#output"), "42");
    await page.close();
  },
};
