import assert from "node:assert/strict";
import { allPhases, Explorer, type Scenarios } from "./explorer.ts";

export const links: Scenarios = {
  async "copies a link that opens the same program, input and panes"(explorer) {
    const program = 'PROGRAM IS VAR n := 0; BEGIN READ(n); WRITE("a&b=#%+ ", n); END; (* é *)';
    await explorer.open({ program: "", language: "pcat-2004", panes: "ast" });
    await explorer.write("Source", program);
    await explorer.page.getByLabel("Input").fill("12");
    await explorer.press("MIPS");
    await explorer.button("Copy link").click();
    await explorer.button("Copied").waitFor();
    const link = await explorer.page.evaluate(() => navigator.clipboard.readText());

    const other = new Explorer(await explorer.page.context().newPage(), explorer.url);
    await other.page.goto(link);
    await other.settled();
    assert.equal(await other.text("#source .cm-line"), program);
    assert.equal(await other.page.getByLabel("Language").inputValue(), "pcat-2004");
    assert.deepEqual(await other.texts("#panes > :not([hidden]) h2"), ["AST", "MIPS"]);
    await other.press("Run");
    assert.equal(await other.text("#output"), "a&b=#%+ 12");
    await other.page.close();
  },

  async "brings back a program that an example replaced"(explorer) {
    await explorer.open({ program: "" });
    await explorer.write("Source", "(* my work *)");
    await explorer.choose("Primes: arrays");
    await explorer.page.goBack();
    await explorer.page.locator("#source .cm-line", { hasText: "(* my work *)" }).waitFor();
  },

  // Links are kept in course notes, so never change this one.
  async "opens a link in the form first released"(explorer) {
    const program = "PROGRAM+IS+VAR+n+%3A%3D+0%3B+BEGIN%0AREAD%28n%29%3B+WRITE%28n+%2B+1%29%3B+END%3B";
    await explorer.page.goto(`${explorer.url}#language=pcat-1998&program=${program}&input=4&panes=ir+own-ir&ir=%28ir`);
    await explorer.page.locator("#own-ir .verdict").waitFor();
    assert.deepEqual(await explorer.texts("#panes > :not([hidden]) h2"), ["IR", "Your IR"]);
    await explorer.press("Run");
    assert.equal(await explorer.text("#output"), "5");
  },

  async "shows markup in a link or a program only as text"(explorer) {
    const markup = "</script><i id=planted onclick=x()>";
    const panes = `${allPhases} own-ast own-ir ${markup}`;
    const program = `PROGRAM IS VAR n := 0; BEGIN WRITE("${markup}"); READ(n); END;`;
    const ast = `(BodyDef 1 () (WriteSt 1 ((StringConst 1 "${markup}!"))))`;
    const planted = explorer.page.locator("#planted");

    await explorer.open({ program, panes, input: markup, ast, ir: `(ir "${markup}")` });
    await explorer.press("Run");
    await explorer.sourceLine(1).hover();
    await explorer.settled();
    for (const part of ["#source", "#ast", "#picture", "#flow", "#output", "#own-ast .findings", "#own-ir"]) {
      assert.ok((await explorer.text(part)).includes(markup), part);
    }
    assert.ok((await explorer.text("#report")).includes("</script><i"));
    assert.equal(await planted.count(), 0);

    await explorer.open({ program, language: markup });
    assert.ok((await explorer.text("#problems")).startsWith(`error: the explorer has no language called "${markup}"`));
    assert.equal(await planted.count(), 0);
  },

  async "has a policy that lets it load nothing"({ page }) {
    const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
    assert.match(policy ?? "", /^default-src 'none'; script-src 'sha256-[^ ]+' 'wasm-unsafe-eval'; worker-src blob:;/);
    assert.doesNotMatch(policy ?? "", /connect-src|http|\*/);
  },
};
