// The ways in which a program can use one export, each as a line of code.
import ts from 'typescript';
import type { Export } from './exports.js';
import { forwarding, print, typeParametersAt } from './signatures.js';

export interface Use {
  label: string;
  code: string;
  /** The declaration whose names the code uses. */
  scope: ts.Node;
}

/** What a release's own declaration is renamed to, so that its name can mean the package's. */
export const releasedName = (name: string) => `Released${name}`;

const hasModifier = (node: ts.Declaration, flags: ts.ModifierFlags) =>
  (ts.getCombinedModifierFlags(node) & flags) !== 0;
const isOwn = (node: ts.Node) => node.getSourceFile().fileName.endsWith('.d.cts');

function calls(
  signatures: readonly ts.Signature[],
  callee: string,
  label: string,
  checksResult = true,
) {
  return signatures
    .map((signature) => signature.getDeclaration())
    .filter(
      (scope) =>
        scope &&
        isOwn(scope) &&
        !hasModifier(scope, ts.ModifierFlags.NonPublicAccessibilityModifier),
    )
    .map((scope): Use => ({
      label,
      scope,
      code: `void function ${forwarding(scope, callee, checksResult)};`,
    }));
}

function members(checker: ts.TypeChecker, type: ts.Type) {
  return checker.getPropertiesOfType(type).flatMap((symbol) => {
    const node = symbol.declarations?.[0];
    if (!node || !isOwn(node) || /^(#|__@)/.test(symbol.name)) return [];
    if (hasModifier(node, ts.ModifierFlags.Private)) return [];
    return { name: symbol.name, node, symbol, type: checker.getTypeOfSymbol(symbol) };
  });
}

/** Reads and calls each member of `subject`, an expression of that type. */
function memberUses(
  checker: ts.TypeChecker,
  type: ts.Type,
  subject: string,
  owner: string,
  isGiven: boolean,
) {
  const isDeclaredOnce = !(type.flags & (ts.TypeFlags.Union | ts.TypeFlags.Conditional));
  return members(checker, type).flatMap(({ name, node, symbol, type }): Use[] => {
    if (hasModifier(node, ts.ModifierFlags.Protected)) return [];
    const [member, label] = [`${subject}['${name}']`, `${owner}.${name}`];
    const read = { label: `read ${label}`, scope: node, code: `void ${member};` };
    // An optional member is the program's to give, so it may come to take more.
    if (symbol.flags & ts.SymbolFlags.Optional) return [read];
    const signatures = type.getCallSignatures();
    if (signatures.length > 0) {
      return [read, ...calls(signatures, member, `call ${label}`, isGiven)];
    }
    const declared = isDeclaredOnce && (node as ts.PropertySignature).type;
    return declared ? [read, { ...read, code: `${member} satisfies ${print(declared)};` }] : [read];
  });
}

function subclassUses(checker: ts.TypeChecker, type: ts.Type, base: string, owner: string) {
  return members(checker, type).flatMap(({ name, node, symbol }): Use[] => {
    const isOverloaded = symbol.declarations!.length > 1;
    if (!ts.isMethodDeclaration(node) || node.typeParameters || isOverloaded) return [];
    const method = `override ${name}${forwarding(node, `super.${name}`, true)}`;
    return [
      {
        label: `override ${owner}.${name}`,
        scope: node,
        code: `void class extends ${base} { ${method} };`,
      },
    ];
  });
}

function valueUses(checker: ts.TypeChecker, { name, symbol }: Export, value: string): Use[] {
  const type = checker.getTypeOfSymbol(symbol);
  const scope = symbol.valueDeclaration!;
  const constructors = type.getConstructSignatures();
  const uses = [
    { label: `import ${name}`, scope, code: `void ${value};` },
    ...calls(type.getCallSignatures(), value, `call ${name}`),
    ...calls(constructors, `new ${value}`, `construct ${name}`),
    ...memberUses(checker, type, value, name, true),
  ];
  const constructor = constructors[0]?.getDeclaration();
  if (!constructors[0] || (constructor && hasModifier(constructor, ts.ModifierFlags.Private))) {
    return uses;
  }
  return [
    ...uses,
    { label: `extend ${name}`, scope, code: `class Subclass extends ${value} {}` },
    ...subclassUses(checker, constructors[0].getReturnType(), value, name),
  ];
}

function typeUses(checker: ts.TypeChecker, { name, symbol }: Export, imported: string): Use[] {
  const scope = symbol.declarations!.find((node) => !ts.isVariableDeclaration(node))!;
  const parameters = [...((scope as ts.InterfaceDeclaration).typeParameters ?? [])];
  const anyFor = (some: unknown[]) => (some.length > 0 ? `<${some.map(() => 'any').join()}>` : '');
  const required = anyFor(parameters.filter((parameter) => !parameter.default));
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const subject = `(null! as ${imported}${required})`;
  // Instances of a class come from the package, which may therefore add members to it.
  const isClass = (symbol.flags & ts.SymbolFlags.Value) !== 0;
  const released = `(null! as ${releasedName(symbol.name)}${required})`;
  return [
    { label: `name ${name}`, scope, code: `type Named = ${imported}${anyFor(parameters)};` },
    ...(isClass
      ? []
      : [
          {
            label: `implement ${name}`,
            scope,
            code: `${released} satisfies ${imported}${required};`,
          },
        ]),
    ...calls(type.getCallSignatures(), subject, `call ${name}`, false),
    ...memberUses(checker, type, subject, name, isClass),
  ];
}

export function usesOf(checker: ts.TypeChecker, each: Export): Use[] {
  const { specifier, name, symbol } = each;
  const value = `(null! as typeof import('${specifier}')).${name}`;
  return [
    ...(symbol.flags & ts.SymbolFlags.Value ? valueUses(checker, each, `(${value})`) : []),
    ...(symbol.flags & ts.SymbolFlags.Type
      ? typeUses(checker, each, `import('${specifier}').${name}`)
      : []),
  ].map((use) => ({ ...use, code: `{ ${typeParametersAt(use.scope)}${use.code} }` }));
}
