// Small helpers for the DOM. Text only ever enters the page as a text node, and is never parsed as HTML.

export function find<E extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): E {
  const found = within.querySelector<E>(selector);
  if (!found) {
    throw new Error(`the page has no ${selector}`);
  }
  return found;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string | undefined)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  for (const child of children) {
    if (child) {
      made.append(child);
    }
  }
  return made;
}

/** Marks an element as coming from a source line. */
export function linked<E extends HTMLElement>(part: E, line: number): E {
  if (line > 0) {
    part.dataset.line = String(line);
  }
  return part;
}

/** Calls point with the line of whichever linked element the pointer or the focus comes to. */
export function watchPointing(container: HTMLElement, point: (line: number) => void): void {
  for (const type of ["pointermove", "pointerdown", "focusin"]) {
    container.addEventListener(type, ({ target }) => {
      const part = target instanceof Element ? target.closest<HTMLElement>("[data-line]") : null;
      if (part) {
        point(Number(part.dataset.line));
      }
    });
  }
}

/** Lights these parts of a container and no others. With reveal, the container scrolls to them, but the page does not. */
export function lightOnly(container: HTMLElement, parts: HTMLElement[], reveal: boolean): void {
  for (const part of container.querySelectorAll(".lit")) {
    part.classList.remove("lit");
  }
  for (const part of parts) {
    part.classList.add("lit");
  }
  if (reveal && parts[0]) {
    const inner = parts[0].getBoundingClientRect();
    const outer = container.getBoundingClientRect();
    if (inner.top < outer.top || inner.bottom > outer.bottom - outer.height / 3) {
      container.scrollTop += inner.top - outer.top - outer.height / 4;
    }
    if (inner.left < outer.left || inner.right > outer.right) {
      container.scrollLeft += inner.left - outer.left - Math.max(outer.width - inner.width, 0) / 2;
    }
  }
}

export function partsOf(container: HTMLElement, line: number): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>(`[data-line="${line}"]`)];
}

/** Lets the arrow keys move the focus among a container's items. The container is one stop for the Tab key. */
export function walkByKeys(container: HTMLElement, selector: string): void {
  container.tabIndex = 0;
  container.addEventListener("keydown", (event) => {
    const items = [...container.querySelectorAll<HTMLElement>(selector)];
    const at = items.indexOf(event.target as HTMLElement);
    const places: Record<string, number> = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: items.length - 1 };
    const item = items[places[event.key] ?? -1];
    if (item) {
      event.preventDefault();
      item.tabIndex = -1;
      item.focus();
    }
  });
}
