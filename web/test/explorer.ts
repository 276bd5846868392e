// Drives the built page in Chromium, as a user would.

import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";

export const sitePath = resolve("../site");
export const fileURL = pathToFileURL(join(sitePath, "index.html")).href;

/** Starts the browser that $CHROMIUM names, or else the chromium on the path. */
export function launch(): Promise<Browser> {
  const candidates = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath) {
    throw new Error("install chromium, or set CHROMIUM to the path of a Chrome");
  }
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Tests by name. Each starts by opening a link, but the first of all, which sees the page as it loads. */
export type Scenarios = Record<string, (explorer: Explorer) => Promise<void>>;

export const allPhases = "tokens ast picture annotated ir flow mips c";

export class Explorer {
  constructor(
    readonly page: Page,
    readonly url: string,
  ) {}

  /** Follows a link with these fields. */
  async open(fields: Record<string, string>): Promise<void> {
    const target = `${this.url}#${new URLSearchParams(fields)}`;
    if (this.page.url().startsWith(this.url)) {
      await this.page.evaluate((address) => {
        history.replaceState(null, "", address);
        dispatchEvent(new HashChangeEvent("hashchange"));
      }, target);
    } else {
      await this.page.goto(target);
    }
    await this.settled();
  }

  /** Waits until the panes show the latest edit. */
  async settled(): Promise<void> {
    await this.page.locator('body[aria-busy="false"]').waitFor();
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }

  async choose(example: string): Promise<void> {
    await this.page.getByLabel("Example").selectOption({ label: example });
    await this.settled();
  }

  /** Replaces all that is in an editor, as by pasting. */
  async write(editor: "Source" | "Your AST" | "Your IR", text: string): Promise<void> {
    await this.page.getByRole("textbox", { name: editor }).focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
    await this.settled();
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** Presses a button, and waits for whatever that starts. */
  async press(name: string): Promise<void> {
    await this.button(name).click();
    await this.page.locator('#runner:not([data-state="running"])').waitFor();
    await this.settled();
  }

  sourceLine(number: number): Locator {
    return this.page.locator("#source .cm-line").nth(number - 1);
  }

  /** Returns the text of each element that matches, with each run of white space as one blank. */
  async texts(selector: string): Promise<string[]> {
    const texts = await this.page.locator(selector).allTextContents();
    return texts.map((text) => text.trim().replace(/\s+/g, " "));
  }

  async text(selector: string): Promise<string> {
    return (await this.texts(selector)).join("\n");
  }
}
