// The menus of languages and examples.

import { element, find } from "./dom.ts";

export interface Example {
  title: string;
  language: string;
  program: string;
  input: string;
}

export interface Language {
  name: string;
  title: string;
  examples: Example[];
}

/** The build makes this from examples/menu.json. */
declare const MENU: Language[];

export class Menu {
  private readonly languages = find<HTMLSelectElement>("#language");
  private readonly examples = find<HTMLSelectElement>("#example");
  private readonly entries = MENU.flatMap(({ examples }) => examples);

  constructor(open: (example: Example) => void, languageChanged: () => void) {
    for (const { name, title, examples } of MENU) {
      this.languages.append(new Option(title, name));
      const group = element("optgroup", "", ...examples.map((example) => new Option(example.title)));
      group.label = title;
      this.examples.append(group);
    }
    this.languages.addEventListener("change", languageChanged);
    this.examples.addEventListener("change", () => {
      const entry = this.entries[this.examples.selectedIndex - 1]; // the first option stands for no example
      if (entry) {
        open(entry);
      }
    });
  }

  get first(): Example {
    return this.entries[0] as Example;
  }

  get language(): string {
    return this.languages.value;
  }

  /** A name that is not in the menu is added to it, so that the user sees it, with Go's message that it is unknown. */
  set language(name: string) {
    if (!MENU.some((language) => language.name === name)) {
      this.languages.append(new Option(name.slice(0, 20), name));
    }
    this.languages.value = name;
  }

  /** Shows which example the program is, if any. */
  follow(program: string): void {
    this.examples.selectedIndex =
      1 + this.entries.findIndex((e) => e.program === program && e.language === this.language);
  }
}
