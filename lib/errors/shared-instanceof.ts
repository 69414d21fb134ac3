// A program may hold several copies of argsmith: one by `import` and one by `require`, or a
// plug-in's own. Each has its own classes, which know each other by a registered symbol.

/** Makes `instanceof type` true for the instances of the class called `name` in any copy. */
export function shareAcrossCopies(type: { readonly prototype: object }, name: string): void {
  const brand = Symbol.for(`argsmith.${name}`);
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // A subclass inherits this method, but not the other copies' instances.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && brand in value;
    },
  });
}
