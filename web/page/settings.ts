// The buttons at the top right: the link, the size of the text, and the colours.

import { find } from "./dom.ts";

export function watchSettings(updateAddress: () => void): void {
  const share = find("#share");
  const caption = share.textContent;
  share.addEventListener("click", async () => {
    updateAddress();
    try {
      await navigator.clipboard.writeText(location.href);
      share.textContent = "Copied";
    } catch {
      share.textContent = "Copy the address bar"; // a page that came over plain HTTP has no clipboard
    }
    setTimeout(() => share.replaceChildren(caption), 2500);
  });

  const root = document.documentElement;
  const large = find("#large");
  large.addEventListener("click", () => {
    large.ariaPressed = String(root.classList.toggle("large"));
  });

  // The colours follow the system's, until the user chooses.
  const dark = find("#dark");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const setDark = (isDark: boolean): void => {
    dark.ariaPressed = String(isDark);
    root.style.colorScheme = isDark ? "dark" : "light";
  };
  system.onchange = () => setDark(system.matches);
  dark.addEventListener("click", () => {
    system.onchange = null;
    setDark(dark.ariaPressed === "false");
  });
  setDark(system.matches);
}
