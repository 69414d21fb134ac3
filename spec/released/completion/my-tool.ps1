# Tab completion for PowerShell.
Register-ArgumentCompleter -Native -CommandName 'my-tool.js' -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)
    $words = @()
    $current = ''
    foreach ($element in $commandAst.CommandElements | Select-Object -Skip 1) {
        $extent = $element.Extent
        if ($extent.StartOffset -ge $cursorPosition) { break }
        $text = $extent.Text
        if ($element -is [System.Management.Automation.Language.StringConstantExpressionAst]) { $text = $element.Value }
        if ($extent.EndOffset -lt $cursorPosition) { $words += $text } else { $current = $text }
    }
    $program = $commandAst.GetCommandName()
    $lines = @(& $program __complete 1 powershell @words ":$current" 2>$null)
    if ($lines.Count -eq 0 -or $lines[0] -notmatch '^argsmith 1 (words|nospace|files)') { return }
    # With no result PowerShell offers paths, which an empty one prevents.
    if ($lines.Count -eq 1) { if ($lines[0] -notmatch 'files') { '' }; return }
    foreach ($line in $lines | Select-Object -Skip 1) {
        $value, $description = $line -split "`t", 2
        if (-not $description) { $description = $value }
        $text = $value
        if ($value -match '[^\w=:./\\-]') {
            $text = "'" + [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($value) + "'"
        }
        [System.Management.Automation.CompletionResult]::new($text, $value, 'ParameterValue', $description)
    }
}
