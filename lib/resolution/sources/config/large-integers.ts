// Beyond 2^53, a loader may have rounded an integer. The number cannot tell, but the file's text can.

/** A number that is long enough to be beyond 2^53, in a notation of YAML, TOML or JavaScript. */
const LONG_NUMBER =
  /0x[\da-f_]{14,300}|0[ob][\d_]{18,1100}|(?<![\d.])\d[\d_.]{15,400}(?:e\+?\d{1,3})?/gi;

/** The digits that `literal` stands for. One with an exponent is a float, and claims no exact digits. */
function digitsOf(literal: string): string {
  if (/^[\d.]+e/i.test(literal)) return String(Number(literal));
  const [whole = ''] = literal.split('.');
  return String(BigInt(whole));
}

/** The large integers that a file's text has. They are sought only if a loader gives one. */
export class WrittenIntegers {
  private readonly text: string;
  /** The digits behind each number; `undefined` if the text has digits that it does not hold. */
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
      // JavaScript prints 2^60 as 1152921504606847000, so those digits survive the loader too.
      const isExact = digits === String(value) || digits === String(BigInt(value));
      const isOnlySpelling = !found.has(value) || found.get(value) === digits;
      found.set(value, isExact && isOnlySpelling ? digits : undefined);
    }
    return found;
  }
}
