# Tab completion for PowerShell.
& {
    $name = [regex]::Unescape('my-tool.js')
    # PowerShell looks for a completer under the name that is typed.
    $aliases = Get-Alias | Where-Object { ($_.Definition -replace '^.*[\\/]') -in $name, "$name.exe", "$name.cmd", "$name.ps1" }
    Register-ArgumentCompleter -Native -CommandName (@($name) + @($aliases | ForEach-Object Name)) -ScriptBlock {
        param($wordToComplete, $commandAst, $cursorPosition)
        $ErrorActionPreference = 'SilentlyContinue'
        $PSNativeCommandUseErrorActionPreference = $false
        $words = @()
        $current = ''
        $offset = 0
        foreach ($element in $commandAst.CommandElements | Select-Object -Skip 1) {
            $extent = $element.Extent
            if ($extent.StartOffset -ge $cursorPosition) { break }
            if ($extent.EndOffset -lt $cursorPosition) { $words += $extent.Text; continue }
            $current = $extent.Text
            $offset = $cursorPosition - $extent.StartOffset
        }
        $fields = (@($offset) + $words + $current) -join [char]0
        $request = [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($fields))

        $lines = @()
        $exitCode = $ExecutionContext.SessionState.PSVariable.GetValue('global:LASTEXITCODE')
        try { $lines = @(@() | & $commandAst.GetCommandName() __complete 1 pwsh $request 2>$null) }
        catch { $global:Error.RemoveAt(0) }
        finally { $global:LASTEXITCODE = $exitCode }

        $header = if ($lines.Count) { "$($lines[0])" } else { '' }
        if ($header -ceq 'argsmith 1 files') { return }
        $results = @(if ($header -cmatch '^argsmith 1 (words|nospace)$') {
            foreach ($line in $lines -match '^[^\t]+\t[^\t]+\t[^\t]+$') {
                $text, $label, $description = $line -split '\t' | ForEach-Object { [regex]::Unescape($_) }
                # After a container, the cursor stays inside the quotes.
                $kind = if ($label[-1] -eq [IO.Path]::DirectorySeparatorChar) { 'ProviderContainer' } else { 'ParameterValue' }
                [System.Management.Automation.CompletionResult]::new($text, $label, $kind, $description)
            }
        })
        if ($results.Count) { return $results }
        # Given no result, PowerShell offers paths. So it gets back the text that it will replace.
        if ($current -notmatch ',|^-[^-].*:') { $current }
        elseif ($current.Contains($wordToComplete)) { $wordToComplete }
    }
}
