const values = (count: number): string => (count === 1 ? 'one value' : `${count} values`);

/** Text that a function receives is ready to show: quoted, cut short and escaped. */
export const english = {
  // Help
  usage: 'usage:',
  positionalsTitle: 'positional arguments',
  commandsTitle: 'commands',
  optionsTitle: 'options',
  globalOptionsTitle: 'global options',
  examplesTitle: 'examples',
  defaultCommandTitle: (name: string): string => `arguments of the default command ${name}`,
  moreDetails: (flag: string): string => `${flag} shows more details.`,
  booleanValues: (example: string): string =>
    `Each flag that turns something on also takes true or false, as in ${example}.`,
  optionsPlaceholder: 'options',
  helpOption: 'show this help message and exit',
  versionOption: 'show the version and exit',
  noteRequired: 'required',
  noteRepeatable: 'repeatable',
  noteDefaultCommand: 'default',
  noteDeprecated: 'deprecated',
  noteChoices: (choices: string): string => `choices: ${choices}`,
  noteRange: (min: string, max: string): string => `${min} to ${max}`,
  noteMinimum: (min: string): string => `at least ${min}`,
  noteMaximum: (max: string): string => `at most ${max}`,
  noteVariable: (variable: string): string => `env: ${variable}`,
  noteDefault: (value: string): string => `default: ${value}`,
  noValue: 'none',
  noteRequires: (names: string): string => `requires ${names}`,
  noteConflicts: (names: string): string => `not with ${names}`,
  ruleAll: 'all of these are required',
  ruleAtLeastOne: 'at least one of these is required',
  ruleAllOrNone: 'give all of these or none',
  ruleAtMostOne: 'give at most one of these',
  ruleExactlyOne: 'give exactly one of these',
  ruleConditional: 'these apply only with certain other arguments',

  // The frame around a problem
  error: 'error:',
  warning: 'warning:',
  or: 'or',
  andMore: (count: number): string => `and ${count} more`,
  didYouMean: (suggestions: string): string => `did you mean ${suggestions}?`,
  fromVariable: (variable: string): string => `environment variable ${variable}`,
  fromConfig: 'config',

  // The command line
  unknownOption: (word: string): string => `unrecognized option ${word}`,
  unknownCommand: (word: string): string => `unknown command ${word}`,
  unexpectedArgument: (word: string): string => `unexpected argument ${word}`,
  ambiguousOption: (word: string, matches: string): string =>
    `ambiguous option ${word}: could be ${matches}`,
  ambiguousCommand: (word: string, matches: string): string =>
    `ambiguous command ${word}: could be ${matches}`,
  aboutArgument: (name: string, problem: string): string => `argument ${name}: ${problem}`,
  expectedValues: (count: number): string => `expected ${values(count)}`,
  expectedAtLeast: (count: number): string => `expected at least ${values(count)}`,
  expectedAtMost: (count: number): string => `expected at most ${values(count)}`,
  unexpectedValue: (value: string): string => `takes no value, but was given ${value}`,
  missingKey: (example: string): string => `expected a key, as in ${example}`,
  invalidValue: (value: string, reason: string): string => `invalid value ${value}: ${reason}`,
  invalidChoice: (value: string, choices: string): string =>
    `invalid choice ${value} (choose from ${choices})`,
  missingArgument: (name: string): string => `argument ${name} is required`,
  missingOneOf: (names: string): string => `one of the arguments ${names} is required`,
  missingCompanion: (name: string, given: string): string =>
    `argument ${name} is required with ${given}`,
  missingCommand: 'a command is required',
  conflict: (other: string): string => `not allowed with argument ${other}`,
  inactive: (group: string): string => `not allowed, because ${group} does not apply here`,
  inactiveCommand: (name: string): string => `command ${name} does not apply here`,
  deprecatedArgument: (name: string): string => `argument ${name} is deprecated`,
  deprecatedCommand: (name: string): string => `command ${name} is deprecated`,
  givenTwice: (name: string): string =>
    `argument ${name} is given twice, and only the later one counts`,
  splitDest: (first: string, second: string): string =>
    `this program has two separate values, ${first} and ${second}, so an option may have no effect`,
  keyHasSpace: (flag: string): string =>
    `the key in ${flag} has a space; if a value is meant, it has to be a word of its own`,
  readAsArgument: (word: string): string => `${word} is read as a positional argument`,
  readAs: (argument: string): string => `the argument is read as ${argument}`,
  readAsFlags: (word: string, flags: string): string =>
    `${word} is read as the flags ${flags}; to pass it as a path, put -- before it`,
  readAsValue: (value: string, flags: string): string =>
    `the argument is read as ${value}; if flags are meant, write ${flags}`,
  cannotUnparse: (name: string): string => `no command line gives this value for ${name}`,

  // Hints
  hintCommands: (names: string): string => `choose from ${names}`,
  hintAttach: (example: string): string => `to pass a value, attach it: ${example}`,
  hintDashValue: (example: string): string => `if that is meant as its value, write ${example}`,
  hintAfterDashes: (word: string): string => `to pass it as a value, write -- ${word}`,
  hintBeforeCommand: (flag: string, command: string): string =>
    `${flag} belongs before the command ${command}`,
  hintComesFirst: (flag: string): string => `${flag} belongs before the other arguments`,
  hintAfterCommand: (flag: string, command: string): string =>
    `${flag} belongs after the command ${command}`,
  hintListTookWord: (flag: string, word: string): string =>
    `${flag} took ${word} as its value; to end its values, put -- before that word`,
  hintTookWord: (flag: string, word: string): string => `${flag} took ${word} as its value`,
  hintOptionOf: (flag: string, command: string): string => `${flag} is an option of ${command}`,
  hintNotAnOption: (flag: string): string => `after --, ${flag} is not an option`,
  hintVariable: (variable: string): string => `it can also be set with ${variable}`,
  hintTurnedOff: 'it is turned off, which does not count',
  hintShellFormat:
    "each line of this file is one word; several words on a line, and comments, need the 'shell' format",
  hintEscapePrefix: (word: string): string => `to pass the word itself, write ${word}`,
  hintRetype: 'it has a typographic dash, an invisible character or a space in it; type it again',
  hintTwoWords: (flag: string): string => `if ${flag} is meant, it has to be a word of its own`,
  hintNoValue: (flag: string): string => `${flag} takes no value: give it alone, or leave it out`,
  hintBeforeDashes: (flag: string): string =>
    `after --, ${flag} is not an option; put it before the --`,
  hintMistypedCommand: (word: string, names: string): string =>
    `if ${word} is meant as a command, write ${names}`,
  hintKeyInSection: (section: string): string => `it belongs in the section ${section}`,
  hintKeyAtTop: 'it belongs at the top level',
  hintOverridden: (variable: string): string => `${variable} is set, and would override it`,

  // Values
  writeAs: (example: string): string => `write it as ${example}`,
  reasonWithheld: 'it is not accepted (the reason could show a secret)',
  expectedInteger: 'expected an integer',
  expectedSafeInteger: (limit: string): string => `expected an integer within ±${limit}`,
  expectedNumber: 'expected a number',
  expectedFinite: 'expected a finite number',
  expectedNoComma: 'expected a number without a comma, which could mark decimals or thousands',
  expectedBoolean: 'expected true or false (or yes/no, on/off, 1/0)',
  expectedDuration: 'expected a duration with a unit (ms, s, m, h, d or w), such as 1h30m',
  expectedDate: 'expected an ISO 8601 date, such as 2024-03-31 or 2024-03-31T14:30:00Z',
  noSuchDate: 'there is no such date or time',
  skippedTime: 'the clocks skip this local time; give another, or add an offset such as Z',
  expectedUrl: 'expected a URL with a scheme, such as https://example.com',
  expectedJson: (detail: string): string => `expected JSON (${detail})`,
  inexactNumber: (number: string): string =>
    `the number ${number} cannot be held exactly; put it in quotes`,
  expectedUuid: 'expected a UUID: hexadecimal digits in groups of 8-4-4-4-12',
  expectedIp: 'expected an IPv4 or IPv6 address',
  expectedPair: (form: string): string => `expected ${form}`,
  expectedOneOf: (names: string): string => `expected one of ${names}`,
  expectedRange: (min: string, max: string): string => `expected a value from ${min} to ${max}`,
  expectedMinimum: (min: string): string => `expected ${min} or more`,
  expectedMaximum: (max: string): string => `expected ${max} or less`,
  expectedSingleValue: 'expected a single value, not a list or an object',
  expectedPath: 'expected a path',
  expectedAbsolutePath: 'expected an absolute path',
  expectedFile: 'expected a file, but this is a directory',
  expectedDirectory: 'expected a directory',
  pathMissing: 'no such file or directory',
  pathExists: 'it exists already',
  pathDenied: 'permission denied',
  needsPermission: (flag: string): string => `Deno needs the permission ${flag}`,
  noHomeDirectory: 'the home directory is not known; set HOME',
  pathNotReadable: 'it cannot be read',
  pathNotWritable: 'it cannot be written',
  pathNotExecutable: 'it cannot be executed',
  pathNotCreatable: 'it cannot be created, as its directory is missing or read-only',

  // Files
  badArgumentFile: (path: string, reason: string): string =>
    `cannot read argument file ${path}: ${reason}`,
  badConfigFile: (path: string, reason: string): string =>
    `cannot read config file ${path}: ${reason}`,
  badEncoding: (line: number): string => `line ${line} is not valid UTF-8; save the file as UTF-8`,
  badUtf16: 'it is marked as UTF-16 but is not valid UTF-16; save the file as UTF-8',
  hasNulBytes:
    'it holds NUL bytes, as UTF-32 or UTF-16 without a byte-order mark do; save it as UTF-8',
  unclosedQuote: (line: number): string => `the quote opened on line ${line} is never closed`,
  escapedClosingQuote: (line: number): string =>
    `the quote opened on line ${line} is not closed by \\"; to end a word with a backslash, put it in single quotes`,
  backslashBeforeSpace: (line: number): string =>
    `on line ${line}, a backslash before a space could end a path or join two words; put the word in single quotes`,
  backslashInPath: (line: number): string =>
    `on line ${line}, a backslash could be part of a path or an escape; put the word in single quotes`,
  spaceAfterBackslash: (line: number): string =>
    `line ${line} has a space after its last backslash; remove it, or write a space as ' '`,
  twoReadings: (path: string, opened: string, other: string): string =>
    `${path} is read as ${opened}, but the system would open ${other}; write the full path of the one that is meant`,
  typographicQuotes: (line: number): string =>
    `line ${line} has typographic quotes, which are read as text; to quote, type " or '`,
  fileCycle: (chain: string): string => `it includes itself: ${chain}`,
  tooDeep: (limit: number): string => `files are nested more than ${limit} levels deep`,
  tooManyFiles: (limit: number): string => `more than ${limit} files were named`,
  tooLarge: (mebibytes: number): string => `the files hold more than ${mebibytes} MiB`,
  tooManyWords: (limit: number): string => `the files hold more than ${limit} words`,
  tooManyItems: (limit: number): string =>
    `more than ${limit} words, bundled letters, pieces of values and config items in all`,
  badJson: (detail: string): string => `it is not valid JSON (${detail})`,
  unexpectedText: (text: string): string => `unexpected ${text}`,
  unexpectedEnd: 'it ends too soon',
  tooNested: (limit: number): string => `its values are nested more than ${limit} levels deep`,
  onLine: (line: number): string => `line ${line}`,
  expectedSettings: 'expected an object of settings',
  expectedPaths: "'extends' must be a path or a list of paths",
  expectedData: 'expected text, a finite number, a boolean, or a list or an object of those',
  lostValue: (key: string, value: string): string =>
    `the key ${key} holds ${value}, which is lost because it is not plain data`,
  unknownKey: (key: string): string => `unknown key ${key}`,
  repeatedKey: (key: string): string => `the key ${key} is set twice`,

  // argsmith/completion and argsmith/manual
  completionHelp: 'print the script that sets up Tab completion',
  shellHelp: 'the shell to print it for',
  manualName: 'name',
  manualSynopsis: 'synopsis',
  manualDescription: 'description',
  manualNotes: 'notes',

  // argsmith/app
  formatOption: 'write results as JSON or text (default: text on a terminal, else JSON)',
  quietOption: 'log errors only',
  verboseOption: 'log more, up to -vvv',
  noInteractionOption: 'never ask a question',
  noColorOption: 'do not use colour',
  noProgressOption: 'do not show progress',
  helpCommand: 'show the help of a command',
  helpCommandArgument: 'the command to explain',
  listCommand: 'list the commands',
  listCommandArgument: 'list only the commands in this namespace',
  aboutCommand: 'show the version and details of this program',
  unknownNamespace: (name: string): string => `there are no commands in the namespace ${name}`,
  noAnswer: (question: string): string => `no answer to the question ${question}`,
  answerYes: 'yes',
  answerNo: 'no',
  cannotWriteResults: (reason: string): string => `cannot write the results: ${reason}`,
  unexplainedFailure: 'failed without giving a reason',
  neverFinished: 'the command stopped before it had finished',
};

/** Every message, as a parser has them once English has filled the gaps. */
export type Catalogue = typeof english;

/** The entries since 0.2.0, which a program's own whole catalogue does not have. */
type LaterEntry =
  | 'backslashInPath'
  | 'booleanValues'
  | 'expectedData'
  | 'expectedPaths'
  | 'hintKeyAtTop'
  | 'hintKeyInSection'
  | 'hintNotAnOption'
  | 'hintOptionOf'
  | 'hintTookWord'
  | 'keyHasSpace'
  | 'lostValue'
  | 'missingKey'
  | 'noHomeDirectory'
  | 'noValue'
  | 'readAs'
  | 'readAsValue'
  | 'splitDest'
  | 'twoReadings'
  | 'typographicQuotes';

/**
 * Every sentence that argsmith shows to the person at the terminal, as a string or a function that
 * returns one. The parser option `messages` replaces any of them.
 */
export type Messages = Omit<Catalogue, LaterEntry> & Partial<Pick<Catalogue, LaterEntry>>;

/** Words a message once the parser's language is known. */
export type Wording = (messages: Catalogue) => string;
