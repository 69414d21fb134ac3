// Asks PowerShell through TabExpansion2, as editors and the console do.
import { beforeAll, describe, expect, test } from '@jest/globals';
import { CLEAN_ENV, run, writeFiles } from '../support/processes.js';
import { toolFolder } from './programs.js';
import { hasShell, SHELL_ENV, SHELLS } from './shells.js';

// `‸` is the cursor. Each line is followed by the lines that its completions make of it.
const CASES = [
  ['my-tool.js --tags red,b‸', "my-tool.js --tags 'red,blue'"],
  ['my-tool.js --tags=blue,red,b‸', "my-tool.js '--tags=blue,red,blue'"],
  [
    'my-tool.js --tags red,‸',
    "my-tool.js --tags 'red,red'",
    "my-tool.js --tags 'red,blue'",
    "my-tool.js --tags 'red,sea green'",
  ],
  ['my-tool.js --tags b‸,red', "my-tool.js --tags 'blue,red'"],
  ['my-tool.js --tags $first,b‸', 'my-tool.js --tags $first,blue'],
  ["my-tool.js --tags 'red,s‸'", "my-tool.js --tags 'red,sea green'"],
  ['my-tool.js -x:‸', "my-tool.js '-x:fast'", "my-tool.js '-x:safe'"],
  ['my-tool.js -t:tw‸', "my-tool.js '-t:two words'"],
  ['my-tool.js --mode:f‸', 'my-tool.js --mode:fast'],
  ['my-tool.js --title="two w‸', "my-tool.js '--title=two words'"],
  ["my-tool.js --title 'it''‸", "my-tool.js --title 'it''s'"],
  ['my-tool.js --title \u2018tw‸', "my-tool.js --title 'two words'"],
  ['my-tool.js --title 日‸', 'my-tool.js --title 日本語'],
  ['my-tool.js --title h‸', 'my-tool.js --title héllo!'],
  ['my-tool.js --mo‸de x', 'my-tool.js --mode x'],
  [
    'my-tool.js --mode ‸ db:seed',
    'my-tool.js --mode fast db:seed',
    'my-tool.js --mode safe db:seed',
  ],
  ["my-tool.js --title '' ca‸", "my-tool.js --title '' cache:clear"],
  ['my-tool.js --title a,b ca‸ | sort', 'my-tool.js --title a,b cache:clear | sort'],
  ['echo 1 | my-tool.js 2>&1 > log ca‸', 'echo 1 | my-tool.js 2>&1 > log cache:clear'],
  ["& './linked/my-tool.js' ca‸", "& './linked/my-tool.js' cache:clear"],
  ['./launchers/my-tool.js.ps1 --tags red,b‸', "./launchers/my-tool.js.ps1 --tags 'red,blue'"],
  ['short ca‸', 'short cache:clear'],
  ['hé ca‸', 'hé cache:clear'],
  ['by-path ca‸', 'by-path cache:clear'],
  // With nothing to offer, the line stays as it is, though a file would fit.
  ['my-tool.js --mode so‸', 'my-tool.js --mode so'],
  ['my-tool.js --mode "so‸', 'my-tool.js --mode "so'],
  ['my-tool.js --tags red,so‸', 'my-tool.js --tags red,so'],
  ['my-tool.js --throws so‸', 'my-tool.js --throws so'],
  ['my-tool.js --throws ‸', 'my-tool.js --throws  '],
  ['./missing/my-tool.js so‸', './missing/my-tool.js so'],
];

const SCRIPT = `
Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
Set-Alias short my-tool.js
Set-Alias by-path "$HOME/linked/my-tool.js"
my-tool.js completion powershell | Out-String | Invoke-Expression
[Console]::OutputEncoding = [Text.Encoding]::GetEncoding(437)
$env:PROG = "h$([char]0xe9)"
Set-Alias $env:PROG my-tool.js
my-tool.js completion powershell | Out-String | Invoke-Expression
$global:LASTEXITCODE = 42

$lines = @{}
foreach ($case in Get-Content cases.json -Raw | ConvertFrom-Json) {
    $cursor = $case.IndexOf([char]0x2038)
    $line = $case.Remove($cursor, 1)
    $found = TabExpansion2 $line $cursor
    $lines[$case] = @($found.CompletionMatches | ForEach-Object {
        $line.Remove($found.ReplacementIndex, $found.ReplacementLength).Insert($found.ReplacementIndex, $_.CompletionText)
    })
}
@{
    lines = $lines
    toolTip = (TabExpansion2 'my-tool.js --mod' 16).CompletionMatches[0].ToolTip
    other = (TabExpansion2 -inputScript 'Get-ChildIt' -cursorColumn 11).CompletionMatches[0].CompletionText
    piece = (TabExpansion2BeforeArgsmith 'my-tool.js --tags red,b' 23).CompletionMatches[0].CompletionText
    state = @{ exitCode = $LASTEXITCODE; codePage = [Console]::OutputEncoding.CodePage; errors = $Error.Count }
} | ConvertTo-Json -EscapeHandling EscapeNonAscii
`;

(hasShell(SHELLS.powershell) ? describe : describe.skip)('powershell, in code page 437,', () => {
  const folder = toolFolder({
    'ask.ps1': SCRIPT,
    // The kind of launcher that npm installs on Windows.
    'launchers/my-tool.js.ps1': '$input | & my-tool.js $args\nexit $LASTEXITCODE\n',
  });
  let answer: {
    lines: Record<string, string[]>;
    toolTip: string;
    other: string;
    piece: string;
    state: object;
  };

  beforeAll(() => {
    writeFiles(folder, { 'cases.json': JSON.stringify(CASES.map(([line]) => line)) });
    const env = { ...SHELL_ENV, HOME: folder, PATH: `${folder}/bin:${CLEAN_ENV.PATH}` };
    const { stdout, stderr } = run('pwsh', ['-NoProfile', '-File', 'ask.ps1'], {
      cwd: folder,
      env,
    });
    if (stderr) throw new Error(stderr);
    answer = JSON.parse(stdout);
  });

  for (const [line, ...completed] of CASES) {
    test(`completes ${line}`, () => expect(answer.lines[line!]).toEqual(completed));
  }

  test("leaves other commands' completion as it was", () =>
    expect(answer.other).toBe('Get-ChildItem'));

  test('completes a piece once another TabExpansion2 has taken the place of its own', () =>
    expect(answer.piece).toBe('blue'));

  test('shows help as the tooltip', () => expect(answer.toolTip).toBe('how to go about it'));

  test('keeps its exit code, its code page and its list of errors', () =>
    expect(answer.state).toEqual({ exitCode: 42, codePage: 437, errors: 0 }));
});
