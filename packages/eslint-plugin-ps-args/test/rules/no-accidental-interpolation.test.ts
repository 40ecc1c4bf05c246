import { testRule } from '../rule-harness.ts';

testRule('no-accidental-interpolation', {
  valid: [
    'Write-Verbose "Remove-Van $van -Confirm:$false"',
    '$json = @"\n{\n  "@type": "$HOME",\n  "sign": " @"\n}\n"@',
    '$page = @"\nIn $HOME, write:\n  `$text = @"\n  Hello\n  "@\n"@',
    '$all | ForEach-Object { Write-Host "Where-Object { $_ }" }',
    'function Show-Failure { Write-Host "Failed: $_" }',
    'filter Show-Item { "% { $_ }" }',
    'Write-Host "Run: gci | % { `$_.Name }"',
    '$empty = "$null"',
    'Write-Host "Owner: $null"',
    '$line = "tool -Quiet:$true"',
  ],
  invalid: [
    {
      code: '$first = @"\n  Hello $env:USERNAME\n«  "@»\n$rows = Get-Item . | Where-Object { $_.Name }\n$total = $rows.Count\n$second = @"\n  Bye\n"@',
      message: 'does not end a here-string',
      suggestions: [
        '$first = @"\n  Hello $env:USERNAME\n"@\n$rows = Get-Item . | Where-Object { $_.Name }\n$total = $rows.Count\n$second = @"\n  Bye\n"@',
      ],
    },
    {
      code: 'Write-Host "Run: Get-Job | % { Stop-Job «$_».Id; $_ }"',
      suggestions: ['Write-Host "Run: Get-Job | % { Stop-Job `$_.Id; `$_ }"'],
    },
    "$hint = 'Try ' + \"Where{(«$PSItem».Name -like 'a')}\"",
    { code: 'throw "Specify -Proxy:«$false» to go on"', suggestions: ['throw "Specify -Proxy:`$false to go on"'] },
    '$text = "The list is «$null» or empty"\nWrite-Warning $text',
    'switch ($mode) { 1 { Write-Verbose "Command: gci | % { «$_».fullName }" } }',
  ],
});
