import assert from "node:assert/strict";
import { allPhases, type Scenarios } from "./explorer.ts";

const program = `PROGRAM IS VAR n := 100; BEGIN
  WHILE n > 200 DO
    n := n * 300;
  END;
  WRITE(400);
END;`;

export const panes: Scenarios = {
  async "lights a source line's part of every pane, and the reverse"(explorer) {
    await explorer.open({ program, panes: allPhases });
    for (const pane of allPhases.split(" ")) {
      await explorer.sourceLine(3).hover({ position: { x: 40, y: 8 } });
      await explorer.settled();
      const lit = await explorer.text(`#${pane} .lit`);
      assert.match(lit, /300/, pane);
      assert.doesNotMatch(lit, /100|200|400/, pane);

      await explorer.sourceLine(5).hover({ position: { x: 40, y: 8 } }); // which brings its part into view
      await explorer.settled();
      await explorer.sourceLine(4).hover({ position: { x: 40, y: 8 } });
      await explorer.page.locator(`#${pane} :is(.cm-line, .node, .block > div)`, { hasText: "400" }).first().hover();
      assert.deepEqual(await explorer.texts("#source .lit"), ["WRITE(400);"], pane);
    }
  },

  async "scrolls each pane to the line that is pointed at"(explorer) {
    const statements = Array.from({ length: 150 }, (_, i) => `WRITE(${1000 + i});`);
    await explorer.open({ program: `PROGRAM IS BEGIN\n${statements.join("\n")}\nEND;`, panes: allPhases });
    await explorer.sourceLine(1).click();
    await explorer.page.keyboard.press("ControlOrMeta+End");
    await explorer.page.keyboard.press("ArrowUp");
    await explorer.settled();
    for (const pane of allPhases.split(" ")) {
      const part = await explorer.page.locator(`#${pane} .lit`).first().boundingBox();
      const body = await explorer.page.locator(`#${pane} .body`).boundingBox();
      assert.ok(part && body && body.y <= part.y && part.y < body.y + body.height, pane);
    }
  },

  async "shows types only in the annotated tree"(explorer) {
    await explorer.open({ program, panes: "ast annotated" });
    assert.match(await explorer.text("#annotated .body"), /\(IntConst 5 400 :type INTEGER\)/);
    assert.match(await explorer.text("#ast .body"), /\(IntConst 5 400\)/);
  },

  async "folds the picture of the tree"(explorer) {
    await explorer.open({ program, panes: "picture" });
    const loop = explorer.page.getByRole("treeitem", { name: "WhileSt" });
    await loop.click();
    assert.doesNotMatch(await explorer.text("#picture .body"), /AssignSt/);
    await explorer.sourceLine(3).hover();
    assert.match(await explorer.text("#picture .lit"), /^WhileSt\+\d+$/);
    await loop.click();
    assert.match(await explorer.text("#picture .body"), /AssignSt/);
  },

  async "draws a loop's blocks apart, with one dashed arrow"(explorer) {
    await explorer.open({ program, panes: "flow" });
    assert.deepEqual(await explorer.texts(".when"), ["true", "false"]);
    assert.equal(await explorer.page.locator(".graph path").count(), 4);
    assert.equal(await explorer.page.locator(".graph path.backward").count(), 1);
    const boxes = await explorer.page
      .locator(".block")
      .evaluateAll((blocks) => blocks.map((block) => block.getBoundingClientRect().toJSON() as DOMRect));
    assert.equal(boxes.length, 4);
    for (const [i, a] of boxes.entries()) {
      for (const b of boxes.slice(0, i)) {
        assert.ok(a.right < b.left || b.right < a.left || a.bottom < b.top || b.bottom < a.top);
      }
    }
  },

  async "draws a jump from a block to itself beside that block"(explorer) {
    const loop = "program p; var n: integer; begin repeat n := n + 1 until n = 9 end.";
    await explorer.open({ language: "pascal-s-wirth", program: loop, panes: "flow" });
    const block = await explorer.page.locator(".block", { hasText: "n + 1" }).boundingBox();
    const arrow = await explorer.page.locator(".graph path.backward").boundingBox();
    assert.ok(block && arrow && arrow.y > block.y && arrow.y + arrow.height < block.y + block.height);
    assert.ok(Math.abs(arrow.x - (block.x + block.width)) < 10 && arrow.width < 80);
  },

  async "cuts short the drawings of a huge procedure"(explorer) {
    const huge = `PROGRAM IS VAR n := 0; BEGIN\n${"IF n > 0 THEN n := 1; END;\n".repeat(2500)}END;`;
    await explorer.open({ program: huge, panes: "picture flow" });
    assert.match(await explorer.text("#flow .body"), /too many jumps to draw/);
    assert.match(await explorer.text("#picture .body"), /more are too many to draw/);
  },
};
