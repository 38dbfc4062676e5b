import axe from "axe-core";
import type { Sandbox } from "./sandbox";

declare global {
  interface Window {
    axe: typeof axe;
  }
}

/** The pane, as it stands, has no axe-core violation and does not scroll sideways. */
export async function expectAccessible({ pane }: Sandbox, screen: string): Promise<void> {
  if (await pane.evaluate(() => !window.axe)) await pane.evaluate(axe.source);
  const faults = await pane.evaluate(async () => {
    // A button that fades from disabled to enabled while axe looks at it has too little contrast for a moment.
    document.head.append(
      Object.assign(document.createElement("style"), { textContent: "* { transition: none !important }" }),
    );
    await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
    const { violations } = await window.axe.run(document, { iframes: false });
    const { scrollWidth, clientWidth } = document.documentElement;
    return [
      ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      ...(scrollWidth > clientWidth ? ["too wide"] : []),
    ];
  });
  expect({ screen, faults }).toEqual({ screen, faults: [] });
}
