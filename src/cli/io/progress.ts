import { STDERR } from "./input-guard";
import { isTerminal, streamOf } from "./output";

const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001b[K";

/** One line on standard error that is drawn over and over, and only if that is a terminal. */
export class Progress {
  private readonly isDrawn: boolean;
  private drawnAt = -Infinity;
  private isShown = false;

  constructor(isWanted = true) {
    this.isDrawn = isWanted && isTerminal(STDERR) && process.env.TERM !== "dumb";
  }

  show(text: () => string): void {
    if (!this.isDrawn || performance.now() - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = performance.now();
    this.isShown = true;
    streamOf(STDERR).write(CLEAR_LINE + text());
  }

  clear(): void {
    if (this.isShown) streamOf(STDERR).write(CLEAR_LINE);
    this.isShown = false;
  }
}
