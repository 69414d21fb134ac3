// Where a description's first sentence ends. In doubt it goes on: too long beats cut short.

/** A dot before a capital or a letter without case, or the full stop of Chinese, Japanese or Hindi. */
const FULL_STOP = /\.(?= +[\p{Ps}\p{Pi}"'`¿¡]*[\p{Lu}\p{Lo}])|[。｡।]|．(?![\p{N}a-z])/gu;

/** `e.g`, `z.B`, `Ph.D` and `т.е`, or the first dots of an ellipsis. */
const DOTTED = /^(?:\p{L}{1,2}\.)+\p{LC}$|^p\.e[jx]$|\.$/u;
const LISTED = new RegExp(
  `^(?:${[
    'approx|cf|co|corp|dept|eg|esp|etc|excl|fig|ie|inc|incl|ltd|max|min|misc|no|prof|resp|viz|vs',
    'abs|allg|bspw|bzgl|bzw|ca|einschl|engl|evtl|exkl|ggf|inkl|insb|sog|usw|vgl|zzgl',
    'bijv|bv|enz|evt|zgn',
    'aprox|av|ej|env|ex|núm|pág|sra',
    'англ|вкл|др|им|напр|пр|рис|см|ср|стр',
  ].join('|')})$`,
  'iu',
);
/** An initial, half of `z. B.`, a title such as `Dr`, or an ordinal as in `3. Oktober`. */
const DOUBTFUL = /^(?:\p{LC}|\p{Lu}[b-df-hj-np-tv-xz]{1,3}|v?\d{1,2})$/u;

const lastWord = (text: string): string =>
  /[\p{L}\p{N}.]*$/u.exec(text.slice(text.lastIndexOf(' ') + 1))?.[0] ?? '';
const isAbbreviation = (word: string): boolean => DOTTED.test(word) || LISTED.test(word);

/** Whether `text` ends inside brackets or quotes. */
function isOpen(text: string): boolean {
  const count = (marks: RegExp): number => text.match(marks)?.length ?? 0;
  return count(/[([{（「『]/g) > count(/[)\]}）」』]/g) || count(/["`«»„“”]/g) % 2 === 1;
}

/** The first sentence of a paragraph, without its full stop. */
export function firstSentence(paragraph: string): string {
  for (const { 0: stop, index } of paragraph.matchAll(FULL_STOP)) {
    const sentence = paragraph.slice(0, index);
    const word = lastWord(sentence);
    const goesOn = stop === '.' && (isAbbreviation(word) || DOUBTFUL.test(word));
    if (!goesOn && !isOpen(sentence)) return sentence.trimEnd();
  }
  const bare = paragraph.replace(/\.$/, '');
  return isAbbreviation(lastWord(bare)) ? paragraph : bare;
}
