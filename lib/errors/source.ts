/** Where a value came from. */
export type ValueSource =
  | { readonly kind: 'argv'; readonly index: number }
  | { readonly kind: 'file'; readonly file: string; readonly line: number }
  | { readonly kind: 'env'; readonly variable: string }
  | { readonly kind: 'config'; readonly file?: string }
  | { readonly kind: 'prompt' }
  | { readonly kind: 'default' };
