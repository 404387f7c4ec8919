const MAX_KNOWN = 200_000;

/** Neighbouring cells as a line writes them, with the separator that follows, and what they were found to mean. */
export interface Known<Meaning> {
  meaning: Meaning;
  length: number;
  /** Each four bytes of it, and then its last four. */
  words: number[];
  /** What came after it the last time. */
  next: Known<Meaning> | null;
}

/**
 * Recognises cells that come again and again, from their bytes. A file repeats its codes and times in a steady
 * order, so what followed the last time is tried first, and text is made only where that fails.
 */
export class KnownCells<Meaning> {
  private readonly byText = new Map<string, Known<Meaning>>();
  private last: Known<Meaning> | null = null;

  constructor(
    private readonly cells: number,
    private readonly separator: number,
  ) {}

  /** The place after the cells that start at `at`, or −1 where the line has too few. */
  private endOf(bytes: Buffer, at: number): number {
    for (let left = this.cells; left > 0; at++) {
      if (bytes[at] === this.separator) left--;
      else if (bytes[at] === 0x0a) return -1;
    }
    return at;
  }

  find(bytes: Buffer, view: DataView, at: number): Known<Meaning> | null {
    const expected = this.last?.next;
    if (expected && at + expected.length <= bytes.length) {
      const { words, length } = expected;
      let word = words.length - 1;
      if (view.getInt32(at + length - 4, true) === words[word]) {
        do word--;
        while (word >= 0 && view.getInt32(at + 4 * word, true) === words[word]);
        if (word < 0) return (this.last = expected);
      }
    }
    return this.lookUp(bytes, at);
  }

  private lookUp(bytes: Buffer, at: number): Known<Meaning> | null {
    const end = this.endOf(bytes, at);
    const found = end < 0 ? undefined : this.byText.get(bytes.toString('latin1', at, end));
    if (!found) return null;
    if (this.last && found.length >= 4) this.last.next = found;
    return (this.last = found);
  }

  /** Keeps the meaning of the cells at `at`, and gives the place after them. */
  learn(bytes: Buffer, at: number, meaning: () => Meaning): number {
    const end = this.endOf(bytes, at);
    const text = bytes.toString('latin1', at, end);
    if (this.byText.has(text) || this.byText.size >= MAX_KNOWN) return end;
    const words = Array.from({ length: text.length < 4 ? 0 : Math.ceil(text.length / 4) }, (_, word) =>
      bytes.readInt32LE(Math.min(at + 4 * word, end - 4)),
    );
    this.byText.set(text, { meaning: meaning(), length: text.length, words, next: null });
    return end;
  }
}
