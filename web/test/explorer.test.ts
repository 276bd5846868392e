// The whole page, in Chromium: opened from a file, and from a server on the loopback address.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { after, afterEach, before, describe, test } from "node:test";
import { gzipSync } from "node:zlib";
import type { Browser } from "playwright-core";
import { editing } from "./editing.ts";
import { Explorer, fileURL, launch, type Scenarios, sitePath } from "./explorer.ts";
import { links } from "./links.ts";
import { panes } from "./panes.ts";
import { running } from "./running.ts";
import { screens } from "./screens.ts";

const scenarios: Scenarios = { ...editing, ...panes, ...running, ...links, ...screens };

const server = createServer((request, response) => {
  response.writeHead(request.url === "/course/" ? 200 : 404, { "content-type": "text/html" });
  response.end(readFileSync(join(sitePath, "index.html")));
});

const addresses = {
  "from a file": () => fileURL,
  "from a server": () => `http://127.0.0.1:${(server.address() as AddressInfo).port}/course/`,
};

describe("the site", () => {
  test("is at most 3 MB compressed", () => {
    const sizes = readdirSync(sitePath).map((name) => gzipSync(readFileSync(join(sitePath, name))).length);
    const size = sizes.reduce((sum, next) => sum + next);
    assert.ok(size <= 3_000_000, `it is ${size} bytes`);
  });

  test("has the licences of what it bundles", () => {
    const licences = readFileSync(join(sitePath, "LICENSES.txt"), "utf8");
    for (const name of ["Go", "golang.org/x/text", "@codemirror/view", "@dagrejs/dagre", "style-mod"]) {
      assert.ok(licences.includes(`\n${name}\n=`), name);
    }
  });
});

describe("the page", () => {
  let browser: Browser;
  before(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    browser = await launch();
  });
  after(async () => {
    server.close();
    await browser.close();
  });

  for (const [how, address] of Object.entries(addresses)) {
    describe(how, () => {
      let explorer: Explorer;
      const mishaps: string[] = [];

      before(async () => {
        const context = await browser.newContext({ viewport: { width: 1440, height: 1400 }, colorScheme: "light" });
        context.setDefaultTimeout(90_000);
        await context.grantPermissions(["clipboard-read", "clipboard-write"]);
        context.on("request", (request) => {
          if (request.url() !== address() && !request.url().startsWith("blob:")) {
            mishaps.push(`a request for ${request.url()}`);
          }
        });
        const page = await context.newPage();
        page.on("pageerror", (error) => mishaps.push(String(error)));
        page.on("console", (message) => message.type() === "error" && mishaps.push(message.text()));
        explorer = new Explorer(page, address());
        await page.goto(address());
        await explorer.settled();
      });
      afterEach(() => assert.deepEqual(mishaps.splice(0), []));
      after(() => explorer.page.context().close());

      for (const [name, scenario] of Object.entries(scenarios)) {
        test(name, () => scenario(explorer));
      }
    });
  }
});
