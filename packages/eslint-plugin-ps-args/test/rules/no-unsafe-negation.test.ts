import { testRule } from '../rule-harness.ts';

testRule('no-unsafe-negation', {
  valid: [
    'if (!$null -eq $userName) { 1 }',
    'if (-not $found -eq $hasName) { }',
    "-not ($a -match 'b')",
    '-not $a -eq $b',
    '-not $a -and $b',
    '-not $a -eq $false',
    "-not $a -eq ''",
    '-not $a.Count -gt 0',
    '-not $a.Count -ge 1',
    '-not $null -eq $a',
    '!$a -ne !$b',
    '-not ($flags -band 4) -eq 4',
    '-not (Test-Path a) -eq $b',
  ],
  invalid: [
    { code: 'if («-not $vans.Count -lt 12») { }', suggestions: [] },
    'if («!$van.Name -eq $other.Name») { }',
    { code: "if («-not $a -match 'b'») { }", message: 'to `$a` alone', suggestions: ["if (-not ($a -match 'b')) { }"] },
    { code: '$c -and «!$a.Keys -contains $b»', suggestions: ['$c -and !($a.Keys -contains $b)'] },
    '«-not $a -in 1, 2»',
    '«-not $a -is [string]»',
    "«-not $a -eq 'b'»",
    "$b = 'north'\n«-not $a -eq $b»",
    { code: "«(-not $a) -like 'b*'»", suggestions: ["-not ($a -like 'b*')"] },
    '«-not $a -eq $null»',
    '«-not $a.Count -gt 1»',
    "«-not (Get-State) -like 'Up*'»",
  ],
});
