const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001b[K";

/** One line on standard error that is drawn over and over, and only if that is a terminal. */
export class Progress {
  private drawnAt = -Infinity;
  private isShown = false;

  constructor(private readonly isWanted = true) {}

  show(text: () => string): void {
    const isTerminal = process.stderr.isTTY && process.env.TERM !== "dumb";
    if (!this.isWanted || !isTerminal || performance.now() - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = performance.now();
    this.isShown = true;
    process.stderr.write(CLEAR_LINE + text());
  }

  clear(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
    this.isShown = false;
  }
}
