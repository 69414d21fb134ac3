export const hintTookWord = (flag: string, word: string): string =>
  `${flag} took ${word} as its value`;
export const hintOptionOf = (flag: string, command: string): string =>
  `${flag} is an option of ${command}`;
export const hintNotAnOption = (flag: string): string => `after --, ${flag} is not an option`;
export const keyHasSpace = (flag: string): string =>
  `the key in ${flag} has a space; if a value is meant, it has to be a word of its own`;
