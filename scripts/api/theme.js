// A compact layout for typedoc-plugin-markdown: one line for each member, so that a search finds
// its name, type and description together.
import { ReflectionKind } from 'typedoc';
import { MarkdownTheme } from 'typedoc-plugin-markdown';
import { formatProperty, formatSignature, formatType } from './signatures.js';

/** The kinds of alias whose definition is worth reading. The others are computed. */
const PLAIN_TYPES = ['union', 'reflection', 'typeOperator'];

const code = (text) => `\`${text}\``;
const paragraphs = (parts) => parts.flat().filter(Boolean).join('\n\n');
const examplesOf = ({ comment }) => comment?.getTags('@example') ?? [];
const overloadsOf = (member) => member.signatures ?? [member];

function createPartials({ helpers, partials, router }) {
  const summary = ({ comment }) => helpers.getCommentParts(comment?.summary ?? []);
  const examples = (model) => examplesOf(model).map((tag) => helpers.getCommentParts(tag.content));
  const link = (model) => `[${code(model.name)}](#${router.getAnchor(model)})`;
  const syntax = (model) =>
    code(
      model.kindOf(ReflectionKind.SomeSignature) ? formatSignature(model) : formatProperty(model),
    );

  const bullets = (members) =>
    members
      .flatMap(overloadsOf)
      .map((each) => `- ${syntax(each)}: ${summary(each).replaceAll('\n', ' ')}`)
      .join('\n');

  /** Links to the options that a function takes. */
  function optionLinks({ signatures, project }) {
    const parameters = signatures.flatMap((each) => each.parameters ?? []).map(formatProperty);
    const names = parameters.join().match(/\b\w+(?:Options|Config)\b/g);
    const types = [...new Set(names)].flatMap((name) => project.getChildByName(name) ?? []);
    return types.length > 0 && `Options: ${types.map(link).join(', ')}.`;
  }

  const signatures = (model) =>
    paragraphs([
      model.signatures.flatMap((each) => [syntax(each), summary(each)]),
      optionLinks(model),
      model.signatures.flatMap(examples),
    ]);

  function declaration(model) {
    const isPlain = model.kindOf(ReflectionKind.Variable) || PLAIN_TYPES.includes(model.type.type);
    return paragraphs([isPlain && code(formatType(model.type)), summary(model), examples(model)]);
  }

  function memberWithGroups(model, { headingLevel }) {
    if (model.isProject()) return partials.body(model, { headingLevel });
    const base = model.extendedTypes?.[0].reflection;
    const all = model.children ?? [];
    const inherited = all.filter((each) => base && each.inheritedFrom);
    const members = [
      ...all.filter((each) => !each.inheritedFrom),
      ...all.filter((each) => !base && each.inheritedFrom),
    ];
    const names = inherited.map(({ name }) => code(name)).join(', ');
    // An example needs a heading above it, and then so does each method beside it.
    const hasHeadings = members.flatMap(overloadsOf).some((each) => examplesOf(each).length > 0);
    const headed = members.filter((each) => hasHeadings && each.kindOf(ReflectionKind.Method));
    return paragraphs([
      summary(model),
      examples(model),
      base && `Extends ${link(base)}${names && `, and so has ${names}`}.`,
      bullets(members.filter((each) => !headed.includes(each))),
      headed.flatMap((each) => [`${'#'.repeat(headingLevel)} ${each.name}()`, signatures(each)]),
    ]);
  }

  return { declaration, memberWithGroups, signatures };
}

export class CompactTheme extends MarkdownTheme {
  getRenderContext(page) {
    const context = super.getRenderContext(page);
    Object.assign(context.partials, createPartials(context), {
      memberTitle: ({ name, signatures }) => (signatures ? `${name}()` : name),
    });
    return context;
  }
}
