// A loader, such as a YAML parser, rounds most integers beyond 2^53. The number that it returns
// does not show whether that has happened, so the number is looked up in the file's text.

/** A number that is long enough to be beyond 2^53, in a notation of YAML, TOML or JavaScript. */
const LONG_NUMBER =
  /0x[\da-f_]{14,300}|0[ob][\d_]{18,1100}|(?<![\d.])\d[\d_.]{15,400}(?:e\+?\d{1,3})?/gi;

/**
 * The decimal digits that `literal` stands for. A literal with an exponent was written as a float,
 * so rounding it is no fault, and it stands for whatever JavaScript makes of it.
 */
function digitsOf(literal: string): string {
  if (/^[\d.]+e/i.test(literal)) return String(Number(literal));
  const [whole = ''] = literal.split('.');
  return String(BigInt(whole));
}

/** The large integers in a file's text. The text is searched only when one is first asked for. */
export class WrittenIntegers {
  private readonly text: string;
  /** The written digits of each number, or `undefined` if it may be the result of rounding. */
  private digits: Map<number, string | undefined> | undefined;

  constructor(text: string) {
    this.text = text;
  }

  /** The digits of `value`, if the text spells it exactly and has nothing else that rounds to it. */
  spell(value: number): string | undefined {
    const digits = (this.digits ??= this.find()).get(Math.abs(value));
    return digits && (value < 0 ? '-' : '') + digits;
  }

  private find(): Map<number, string | undefined> {
    const found = new Map<number, string | undefined>();
    for (const [match] of this.text.matchAll(LONG_NUMBER)) {
      const literal = match.replaceAll('_', '');
      const value = Number(literal);
      if (!Number.isInteger(value) || Number.isSafeInteger(value)) continue;
      const digits = digitsOf(literal);
      // Two spellings lose nothing. 2^60 is exactly 1152921504606846976, but JavaScript prints it
      // as 1152921504606847000, so a file that has those digits gets them back too.
      const isExact = digits === String(value) || digits === String(BigInt(value));
      const isOnlySpelling = !found.has(value) || found.get(value) === digits;
      found.set(value, isExact && isOnlySpelling ? digits : undefined);
    }
    return found;
  }
}
