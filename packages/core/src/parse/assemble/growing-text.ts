const LINES_PER_JOIN = 1024;

/** The lines under a head. They are joined in batches, since millions of small strings take far more room than their text. */
export class GrowingText {
  private joined = "";
  private lines: string[] = [];

  get isEmpty(): boolean {
    return this.lines.length === 0 && this.joined === "";
  }

  /** Adds a line, after some blank ones. */
  add(line: string, blanks: number): void {
    if (this.lines.push(blanks === 0 ? line : "\n".repeat(blanks) + line) >= LINES_PER_JOIN) this.join();
  }

  /** The lines, each after a line end. The text is empty afterwards. */
  take(): string {
    this.join();
    const { joined } = this;
    this.joined = "";
    return joined;
  }

  private join(): void {
    if (this.lines.length > 0) this.joined += `\n${this.lines.join("\n")}`;
    this.lines = [];
  }
}
