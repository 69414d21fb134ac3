import { HEADER, WHOLE_ARGUMENT } from '../protocol.js';
import { quoteForPowerShell, toAscii } from '../syntax/powershell.js';
import { REQUEST } from './common.js';

/** The script for PowerShell. It keeps to what Windows PowerShell 5.1 has. */
export function powerShellScript(prog: string): string {
  // The script itself is decoded in the console's code page too.
  const name = quoteForPowerShell(toAscii(prog));
  return `# Tab completion for PowerShell.
& {
    $name = [regex]::Unescape(${name})
    # A completer may replace only the last piece of a,b or -x:b, but a .ps1 launcher needs all of
    # it quoted. So TabExpansion2 is wrapped, once for all programs, to let it name a wider range.
    if ((Test-Path Function:TabExpansion2) -and -not (Test-Path Function:TabExpansion2BeforeArgsmith)) {
        Set-Item Function:global:TabExpansion2BeforeArgsmith $function:TabExpansion2
        function global:TabExpansion2 {
            $global:ArgsmithRange = $argsmithWidened = @{}
            try { $argsmithFound = TabExpansion2BeforeArgsmith @args } finally { $global:ArgsmithRange = $null }
            if ($argsmithWidened.Count) {
                $argsmithFound.ReplacementIndex = $argsmithWidened.Start
                $argsmithFound.ReplacementLength = $argsmithWidened.Length
            }
            $argsmithFound
        }
    }
    # PowerShell looks for a completer under the name that is typed.
    $aliases = Get-Alias | Where-Object { ($_.Definition -replace '^.*[\\\\/]') -in $name, "$name.exe", "$name.cmd", "$name.ps1" }
    Register-ArgumentCompleter -Native -CommandName (@($name) + @($aliases | ForEach-Object Name)) -ScriptBlock {
        param($wordToComplete, $commandAst, $cursorPosition)
        $ErrorActionPreference = 'SilentlyContinue'
        $PSNativeCommandUseErrorActionPreference = $false
        $range = $ExecutionContext.SessionState.PSVariable.GetValue('global:ArgsmithRange')
        $words = @()
        $current = ''
        $start = $cursorPosition
        $previous = $null
        foreach ($element in $commandAst.CommandElements | Select-Object -Skip 1) {
            $extent = $element.Extent
            if ($extent.StartOffset -ge $cursorPosition) { break }
            if ($extent.EndOffset -lt $cursorPosition) { $words += $extent.Text; $previous = $extent; continue }
            $current = $extent.Text
            $start = $extent.StartOffset
        }
        $piece = $current
        # Quotes would turn a variable or an expression into text.
        $isWhole = $null -ne $range -and $current -notmatch '^[^''"]*[$(]|"[^"]*\\$'
        # PowerShell has split -ofile.txt at the dot.
        if ($isWhole -and $previous -and $previous.EndOffset -eq $start -and $previous.Text -match '^-[^$(]+$') {
            $words = @($words | Select-Object -SkipLast 1)
            $current = $previous.Text + $current
            $start = $previous.StartOffset
        }
        $fields = (@($cursorPosition - $start) + $words + $current) -join [char]0
        $request = @([Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($fields)))
        if ($isWhole) { $request += '${WHOLE_ARGUMENT}' }

        $lines = @()
        $exitCode = $ExecutionContext.SessionState.PSVariable.GetValue('global:LASTEXITCODE')
        try { $lines = @(@() | & $commandAst.GetCommandName() ${REQUEST} pwsh @request 2>$null) }
        catch { $global:Error.RemoveAt(0) }
        finally { $global:LASTEXITCODE = $exitCode }

        $header = if ($lines.Count) { "$($lines[0])" } else { '' }
        if ($header -ceq '${HEADER} files') {
            # For a .ps1 launcher, PowerShell would put backticks before brackets.
            $line = "_ $(if ($piece -match ',|^-') { $wordToComplete } else { $piece })"
            return [System.Management.Automation.CommandCompletion]::CompleteInput($line, $line.Length, @{ LiteralPaths = $true }).CompletionMatches
        }
        $results = @(if ($header -cmatch '^${HEADER} (words|nospace)$') {
            foreach ($line in $lines -match '^[^\\t]+\\t[^\\t]+\\t[^\\t]+$') {
                $text, $label, $description = $line -split '\\t' | ForEach-Object { [regex]::Unescape($_) }
                # After a container, the cursor stays inside the quotes.
                $kind = if ($label[-1] -eq [IO.Path]::DirectorySeparatorChar) { 'ProviderContainer' } else { 'ParameterValue' }
                [System.Management.Automation.CompletionResult]::new($text, $label, $kind, $description)
            }
        })
        if ($results.Count) {
            if ($isWhole) { $range.Start = $start; $range.Length = $current.Length }
            return $results
        }
        # Given no result, PowerShell offers paths. So it gets back the text that it will replace.
        $same = if ($piece -notmatch ',|^-[^-].*:') { $piece } else { $wordToComplete }
        # An empty result is an error.
        if (-not $same) { ' ' } elseif ($piece.Contains($same)) { $same }
    }
}
`;
}
