// What a link carries in its fragment, which the browser never sends to a server.

export interface Link {
  language: string;
  program: string;
  input: string;
  panes: string[];
  ast: string;
  ir: string;
}

export function toFragment(link: Link): string {
  const fields = Object.entries({ ...link, panes: link.panes.join(" ") });
  const needed = fields.filter(([name, value]) => value !== "" || name === "program" || name === "panes");
  return `#${new URLSearchParams(needed)}`;
}

/** Returns nothing unless the fragment has a program. Any other field may be left out. */
export function fromFragment(fragment: string, usual: Link): Link | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const program = fields.get("program");
  if (program === null) {
    return undefined;
  }
  return {
    language: fields.get("language") ?? usual.language,
    program,
    input: fields.get("input") ?? "",
    panes: fields.get("panes")?.split(" ") ?? usual.panes,
    ast: fields.get("ast") ?? "",
    ir: fields.get("ir") ?? "",
  };
}
