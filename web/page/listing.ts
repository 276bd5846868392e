// A pane of text, each row of which may come from some source lines.

import { Code } from "./code.ts";
import type { Analysis, Listing, ListingName } from "./protocol.ts";
import type { PointAt, View } from "./view.ts";

export class ListingView implements View {
  private readonly code: Code;
  private lines: Listing["lines"] = [];

  constructor(
    private readonly name: ListingName,
    body: HTMLElement,
    label: string,
    point: PointAt,
  ) {
    this.code = new Code(body, {
      label,
      wraps: "wraps" in body.dataset,
      point: (row) => point(this.lines[row - 1]?.[0] ?? 0),
    });
  }

  show({ listings }: Analysis): boolean {
    const listing = listings[this.name];
    if (listing) {
      this.lines = listing.lines;
      this.code.update(listing.text, listing.colours);
    }
    return listing !== undefined;
  }

  light(line: number, reveal: boolean): void {
    const rows = this.lines.flatMap((lines, i) => (lines?.includes(line) ? [i + 1] : []));
    this.code.light(rows, reveal);
  }
}
