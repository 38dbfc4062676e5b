import type { WriteStream } from "node:tty";
import type { Live } from "./terminal";

/** A wrapper such as npx passes Ctrl-C on, so one press may arrive twice within this time. */
const ONE_PRESS_MILLISECONDS = 500;

function onInterrupt(act: () => void): () => void {
  let isPressed = false;
  const release = (): void => void process.off("SIGINT", onSignal);
  function onSignal(): void {
    isPressed = true;
    setTimeout(release, ONE_PRESS_MILLISECONDS).unref();
    act();
  }
  process.on("SIGINT", onSignal);
  return () => (isPressed ? undefined : release());
}

/** Undefined where the stream is a file or a pipe, or cannot redraw a line. */
export function liveOn(stream: WriteStream): Live | undefined {
  if (!stream.isTTY || process.env.TERM === "dumb") return undefined;
  // A line that wrapped could not be redrawn. A terminal may give its width as 0.
  const show = (line: string): void => void stream.write(`\r\x1b[K${line.slice(0, (stream.columns || 80) - 1)}`);
  return { show, onInterrupt };
}
