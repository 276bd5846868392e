// Measures the time from a key to the frame that shows its effect in every open pane, for a program of 200 lines.

import { loadavg } from "node:os";
import { allPhases, Explorer, fileURL, launch } from "../test/explorer.ts";

const warmUps = 5;
const keys = 30;

const choices = [
  { title: "the opening two panes", panes: "ast picture", key: "7" },
  { title: "the same, with a syntax error", panes: "ast picture", key: ")" },
  { title: "IR, flow graph, MIPS and C", panes: "ir flow mips c", key: "7" },
  { title: "all eight phases", panes: allPhases, key: "7" },
];

/** Fourteen copies of this, of 14 lines each, make the program. */
function procedure(n: number): string {
  return `  PROCEDURE sort${n}(row: Row; length: INTEGER): INTEGER IS
    VAR i, j, held, swaps := 0;
  BEGIN
    FOR i := 1 TO length - 1 DO
      j := i;
      WHILE (j > 0) AND (row[j - 1] > row[j] + ${n}) DO
        held := row[j]; row[j] := row[j - 1];
        row[j - 1] := held;
        j := j - 1;
        swaps := swaps + 1;
      END;
    END;
    RETURN swaps;
  END;
`;
}

const procedures = Array.from({ length: 14 }, (_, n) => procedure(n)).join("");
const program = `PROGRAM IS\n  TYPE Row IS ARRAY OF INTEGER;\n${procedures}BEGIN WRITE(sort0(Row [< 3, 1, 2 >], 3));\nEND;`;

/** Runs in the page. It times the next key, up to the end of the first frame after the panes have changed. */
function timeNextKey(): { time: Promise<number> } {
  let start = 0;
  addEventListener("keydown", (event) => (start = event.timeStamp), { once: true });
  const time = new Promise<number>((done) => {
    const observer = new MutationObserver(() => {
      if (document.body.ariaBusy === "false") {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
      }
    });
    observer.observe(document.body, { attributes: true });
  });
  return { time };
}

const browser = await launch();
for (const { title, panes, key } of choices) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 860 } });
  const explorer = new Explorer(page, fileURL);
  await explorer.open({ program, panes });
  await explorer.sourceLine(12).click();
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft"); // to the end of a number
  const times: number[] = [];
  for (let i = 0; i < warmUps + keys; i++) {
    const timer = await page.evaluateHandle(timeNextKey);
    await page.keyboard.press(key);
    times.push(await timer.evaluate(({ time }) => time));
    await page.keyboard.press("Backspace");
    await explorer.settled();
  }
  if (await explorer.text("#problems .error")) {
    throw new Error("the program has errors, so not every phase was timed");
  }
  const sorted = times.slice(warmUps).sort((a, b) => a - b);
  const at = (share: number) => sorted[Math.floor(share * keys)]?.toFixed(0);
  console.log(`${title}: median ${at(0.5)} ms, nine in ten within ${at(0.9)} ms; load ${loadavg()[0]}`);
  await page.close();
}
await browser.close();
