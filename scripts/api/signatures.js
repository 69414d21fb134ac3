// Writes TypeDoc's types as a reader would, without what exists only for the compiler.
import { ReflectionKind } from 'typedoc';

const CONSTRUCTOR = ReflectionKind.ConstructorSignature;

/** What to show for a type that is not on the page. */
const SHORT_FORMS = {
  AfterCommand: 'ArgumentParser',
  AfterSubparsers: 'ArgumentParser',
  CheckResult: 'string | readonly string[] | Error | false | undefined',
  ChoiceOptions: "Omit<SubparsersOptions, 'dest'>",
  Converters: 'Partial<Record<TypeName, CustomType>>',
  Definition: '(parser: ArgumentParser) => unknown',
  Dest: 'string',
  GroupDefinition: '(group: GroupChain) => unknown',
  Grown: 'ArgumentParser',
  Known: 'Values',
  NamespaceBase: 'Namespace',
  OptionsOr: 'CommandOptions',
  Parsed: 'Namespace',
  Shaped: 'Argument',
  With: 'Argument',
};

/** How many type arguments tell the reader something. By default none of ours, and all of others. */
const SHOWN_ARGUMENTS = {
  Awaitable: 1,
  Converter: 1,
  Iterable: 1,
  RenderOptions: 1,
  Uint8Array: 0,
};

function formatReference({ name, package: owner, typeArguments = [], reflection }) {
  if (name in SHORT_FORMS) return SHORT_FORMS[name];
  if (name === 'NoInfer') return formatType(typeArguments[0]);
  const isOwn = owner === 'argsmith' || reflection;
  const shown = typeArguments.slice(0, SHOWN_ARGUMENTS[name] ?? (isOwn ? 0 : undefined));
  return shown.length > 0 ? `${name}<${shown.map(formatType).join(', ')}>` : name;
}

function formatLiteral({ signatures: [signature] = [], children = [] }) {
  if (!signature) return `{ ${children.map(formatProperty).join('; ')} }`;
  const prefix = signature.kindOf(CONSTRUCTOR) ? 'new ' : '';
  return `${prefix}(${formatParameters(signature)}) => ${formatType(signature.type)}`;
}

/** `type` as part of a union or an array. */
function formatOperand(type) {
  const text = formatType(type);
  return /^(?:new )?\(.*\) =>/.test(text) ? `(${text})` : text;
}

/** `type` on one line. */
export function formatType(type) {
  return (
    type.visit({
      reference: formatReference,
      reflection: ({ declaration }) => formatLiteral(declaration),
      union: ({ types }) => types.map(formatOperand).join(' | '),
      intersection: ({ types }) =>
        types
          .filter(({ name }) => name !== 'Observed')
          .map(formatOperand)
          .join(' & '),
      array: ({ elementType: item }) =>
        ['union', 'intersection'].includes(item.type)
          ? `(${formatType(item)})[]`
          : `${formatOperand(item)}[]`,
      tuple: ({ elements }) => `[${elements.map(formatType).join(', ')}]`,
      namedTupleMember: ({ name, element }) => `${name}: ${formatType(element)}`,
      typeOperator: ({ operator, target }) => `${operator} ${formatType(target)}`,
      mapped: ({ templateType }) => `{ [key]: ${formatType(templateType)} }`,
      indexedAccess: ({ objectType, indexType }) =>
        `${formatType(objectType)}[${formatType(indexType)}]`,
      conditional: ({ falseType }) => formatType(falseType),
    }) ?? type.toString().replaceAll('"', "'")
  );
}

/** A property or a parameter, with its type. */
export function formatProperty({ name, flags, type, defaultValue }) {
  if (flags.isRest && name === 'parameters') return '...names: string[], options?: ArgumentConfig';
  const mark = flags.isOptional || (defaultValue && !flags.isReadonly) ? '?' : '';
  return `${flags.isRest ? '...' : ''}${name}${mark}: ${formatType(type)}`;
}

function formatParameters({ parameters = [] }) {
  return parameters
    .filter(({ name }) => name !== 'this')
    .map((each) =>
      each.name === '__namedParameters' ? formatType(each.type) : formatProperty(each),
    )
    .join(', ');
}

/** One overload of a function, a method or a constructor. */
export function formatSignature(signature) {
  const mark = signature.parent.flags.isOptional ? '?' : '';
  const call = `${signature.name}${mark}(${formatParameters(signature)})`;
  return signature.kindOf(CONSTRUCTOR) ? `new ${call}` : `${call}: ${formatType(signature.type)}`;
}
