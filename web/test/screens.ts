import assert from "node:assert/strict";
import { allPhases, type Explorer, type Scenarios } from "./explorer.ts";

const program = "PROGRAM IS BEGIN\nWRITE(1);\nWRITE(2);\nEND;";

/** Returns how bright the source's pane is, from 0 to 255. */
function brightness({ page }: Explorer): Promise<number> {
  return page.locator("#source").evaluate((pane) => Number(getComputedStyle(pane).backgroundColor.match(/\d+/)));
}

export const screens: Scenarios = {
  async "lets Tab go through every pane and leave the editors"(explorer) {
    await explorer.open({ program, panes: `${allPhases} own-ast own-ir` });
    await explorer.sourceLine(1).click();
    const visited = new Set<string>();
    for (let i = 0; i < 40; i++) {
      visited.add(await explorer.page.evaluate(() => document.activeElement?.closest("section, nav")?.id ?? ""));
      await explorer.page.keyboard.press("Tab");
    }
    const expected = `source runner toggles ${allPhases} own-ast own-ir`.split(" ");
    assert.deepEqual([...visited].slice(0, expected.length), expected);
    assert.equal(await explorer.text("#source .cm-line"), program);
  },

  async "points, folds and runs by keys alone"(explorer) {
    const { page } = explorer;
    const press = async (...keys: string[]) => {
      for (const key of keys) {
        await page.keyboard.press(key);
      }
      await explorer.settled();
    };
    await explorer.open({ program, panes: "ast picture flow" });
    await page.getByRole("textbox", { name: "Source" }).focus();
    await press("ArrowDown");
    assert.match(await explorer.text("#ast .lit"), /IntConst 2 1/);

    await page.getByRole("textbox", { name: "AST" }).focus();
    await press("ControlOrMeta+End", "ArrowUp");
    assert.deepEqual(await explorer.texts("#source .lit"), ["WRITE(2);"]);

    await press("Tab", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowLeft"); // past BodyDef and SeqSt
    assert.deepEqual(await explorer.texts("#picture :focus"), ["WriteSt+1"]);
    assert.deepEqual(await explorer.texts("#source .lit"), ["WRITE(1);"]);

    await press("Tab", "ArrowDown", "ArrowDown");
    assert.deepEqual(await explorer.texts("#source .lit, #flow :focus"), ["WRITE(2);", "writeln 2"]);

    await page.getByRole("textbox", { name: "Source" }).focus();
    await press("Control+Enter");
    await page.locator('#runner[data-state="finished"]').waitFor();
    assert.equal(await explorer.text("#output"), "1 2");
    assert.equal(await explorer.text("#source .cm-line"), program);
  },

  async "fits a phone"(explorer) {
    const { page } = explorer;
    const wide = page.viewportSize();
    await page.setViewportSize({ width: 360, height: 740 });
    await explorer.open({ program, panes: `${allPhases} own-ast own-ir` });
    await explorer.press("Step");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    for (const pane of await page.locator(".pane").all()) {
      const box = await pane.boundingBox();
      assert.ok(box && box.width > 330 && box.height > 100);
    }
    assert.ok(wide);
    await page.setViewportSize(wide);
  },

  async "has large text for a projector, and light and dark colours"(explorer) {
    await explorer.open({ program });
    const lineHeight = async () => (await explorer.sourceLine(1).boundingBox())?.height ?? 0;
    const usual = await lineHeight();
    await explorer.press("Large text");
    assert.ok((await lineHeight()) > 1.25 * usual);
    await explorer.press("Large text");

    assert.ok((await brightness(explorer)) > 200);
    await explorer.page.emulateMedia({ colorScheme: "dark" });
    await explorer.page.locator('#dark[aria-pressed="true"]').waitFor();
    assert.ok((await brightness(explorer)) < 60);
    await explorer.press("Dark");
    assert.ok((await brightness(explorer)) > 200);
  },
};
