// Writes code that uses a declared signature. Type parameters are `any`: spec/types checks inference.
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

export const print = (node: ts.Node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\s+/g, ' ');

/** Declares the type parameters that are in scope at `node`. */
export function typeParametersAt(node: ts.Node) {
  const names = new Map<string, string>();
  for (let scope = node; scope; scope = scope.parent) {
    const { typeParameters = [] } = scope as ts.SignatureDeclaration;
    for (const { name, default: usual } of typeParameters) {
      // A literal may be used as a key, which `any` cannot.
      names.set(name.text, usual && ts.isLiteralTypeNode(usual) ? print(usual) : 'any');
    }
  }
  return [...names].map(([name, type]) => `type ${name} = ${type}; `).join('');
}

/** The parameters and body of a function that passes on whatever the signature allowed. */
export function forwarding(
  signature: ts.SignatureDeclaration,
  callee: string,
  checksResult: boolean,
) {
  const parameters = signature.parameters.filter(({ name }) => print(name) !== 'this');
  const args = parameters.map((each, index) => `${each.dotDotDotToken ? '...' : ''}arg${index}`);
  const declared = parameters.map(
    ({ questionToken, type }, index) =>
      `${args[index]}${questionToken ? '?' : ''}: ${print(type!)}`,
  );
  const type = signature.type && print(signature.type);
  const result = checksResult && type && !/\bthis\b/.test(type) ? `: ${type}` : '';
  return `(${declared.join(', ')})${result} { return ${callee}(${args.join(', ')}); }`;
}
