// Takes the picture that the docs show.

import { Explorer, fileURL, launch } from "../test/explorer.ts";

const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, colorScheme: "light" });
const explorer = new Explorer(page, fileURL);
await explorer.open({});
await explorer.press("Flow graph");
await explorer.press("MIPS");
for (let step = 0; step < 9; step++) {
  await explorer.press("Step");
}
await page.screenshot({ path: "../docs/explorer.png" });
await browser.close();
