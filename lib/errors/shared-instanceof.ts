// A program may hold several copies of argsmith: one loaded by `import` and one by `require`, or a
// plug-in's own. Each copy has its own error classes, so a plain `instanceof` would fail between
// them. Instead, instances are recognized by a registered symbol that all copies share.

/** Makes `instanceof type` true for the instances of the class called `name` in any copy. */
export function shareAcrossCopies(type: { readonly prototype: object }, name: string): void {
  const brand = Symbol.for(`argsmith.${name}`);
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // A subclass inherits this method. It needs the ordinary `instanceof`, since every instance
      // of the base class has the symbol too.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && brand in value;
    },
  });
}
