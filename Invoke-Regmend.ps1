# Runs Regmend from PowerShell. The arguments go through the environment, so cmd never sees a | or a & in them.
# It is not called regmend.ps1, which would hide regmend.cmd from those who may not run scripts.
$quoted = foreach ($argument in $args) {
    # PowerShell makes a list of a bare a,b.
    $text = @($argument) -join ','
    '"' + ($text -replace '(\\*)"', '$1$1\"' -replace '(\\+)\z', '$1$1') + '"'
}
$launcher = Join-Path $PSScriptRoot 'regmend.cmd'
$consoleEncoding = [Console]::OutputEncoding
$pipeEncoding = $global:OutputEncoding
try {
    $env:REGMEND_QUOTED = 'yes'
    $env:REGMEND_ARGUMENTS = $quoted -join ' '
    $global:OutputEncoding = [Console]::OutputEncoding = New-Object System.Text.UTF8Encoding $false
    if ($MyInvocation.ExpectingInput) { $input | & $launcher } else { & $launcher }
} finally {
    $env:REGMEND_QUOTED = $null
    $env:REGMEND_ARGUMENTS = $null
    [Console]::OutputEncoding = $consoleEncoding
    $global:OutputEncoding = $pipeEncoding
}
exit $LASTEXITCODE
