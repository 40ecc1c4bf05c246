import { expect, test } from 'vitest';
import { applyFix, lint, testRule } from '../rule-harness.ts';

testRule('no-typographic-syntax', {
  valid: [
    '﻿pwsh –NoProfile -File a.ps1',
    { code: 'move-van –destination north', bom: true },
    "Write-Host 'A “fine” day – really' # it’s — so",
    '$text = @"\n“Hi” –x\n"@',
    'Write-Host "A `“fine`” day"',
    'Write-Host pages 3–5 – done',
    'tool.exe --% –x “a”',
    'Get-Item\u00a0a',
    { code: 'Get-ChildItem –Recurse\n$a = “b” –eq 1\nGet-Widget –Name a\nPullMode –Guid 1', bom: true },
    { code: 'function Show($Name) { }\nShow –Name a', bom: true },
  ],
  invalid: [
    { code: 'New-Thing «â€“»Name a â€“Size 1', suggestions: ['New-Thing -Name a -Size 1'] },
    { code: '$a = «‘x’»', output: "$a = 'x'", message: "PowerShell reads the curly `‘` as `'`" },
    { code: "$a = «„$b and $('c')\"»", output: '$a = "$b and $(\'c\')"' },
    { code: '$a = «@“\nx\n”@»', output: '$a = @"\nx\n"@' },
    { code: 'Write-Output «a“b c”d»', suggestions: ['Write-Output a"b c"d'] },
    { code: '$a = "$(«‘x’»)"', output: '$a = "$(\'x\')"' },
    { code: 'Get-Item «—Path»:a', output: 'Get-Item -Path:a' },
    {
      code: 'if ($a «–eq» 1 -and «–not» $b) { $c «–=» 2 «–» 1 }',
      options: { reportAll: true },
      bom: true,
      output: 'if ($a -eq 1 -and -not $b) { $c -= 2 - 1 }',
    },
    {
      code: 'Get-ChildItem «–Recurse»\n$a = “b $(‘c’) d”\nGet-Widget –Name a',
      output: 'Get-ChildItem -Recurse\n$a = "b $(\'c\') d"\nGet-Widget -Name a',
      message: 'in 3 more places',
    },
    { code: 'Get-Item«\u00a0»"b\u00a0c" # \u00a0', version: '5.1', output: 'Get-Item "b\u00a0c" # \u00a0' },
    { code: 'Get-Item «–Path» "✓"', output: null, suggestions: ['Get-Item -Path "✓"'] },
    { code: '$a = «“✓”»', output: null, suggestions: ['$a = "✓"'] },
    { code: 'git commit «–m» a\ngit tag «–a» b', bom: true, message: 'passes `–m` on as text' },
    { code: 'function Show { $args }\nShow «–Name» a', bom: true },
    { code: 'mytool «–v»', bom: true },
    { code: 'Get-Widget «\u2011Name» a', bom: true, suggestions: ['Get-Widget -Name a'] },
    { code: 'git commit «\u2212m» a', bom: true },
    { code: '$a = «–1»', suggestions: ['$a = -1'] },
    { code: '$a«––»', output: '$a--' },
    { code: 'switch «–»Regex ($a) { b { 1 } }', output: 'switch -Regex ($a) { b { 1 } }' },
    { code: 'git commit «–m» text', suggestions: ['git commit -m text'] },
    { code: 'git log «––oneline»', suggestions: ['git log --oneline'] },
    { code: '«Get–Date»', suggestions: ['Get-Date'] },
    {
      code: "Write-Host «'It’s Sam’s'»",
      suggestions: ["Write-Host 'It’’s Sam’’s'"],
      message: 'ends the string at the curly quote',
    },
    { code: 'Write-Host «"Pick “one” now"»', suggestions: ['Write-Host "Pick `“one`” now"'] },
    { code: 'Get-ADUser -Filter { Name -eq «“a”» }', suggestions: ['Get-ADUser -Filter { Name -eq "a" }'] },
  ],
});

test('the fix takes what is safe, and a suggestion the rest', () => {
  const code = 'Get-Item –Path a\n& $tool –Silent';
  const [finding, ...others] = lint(code);
  expect(others).toEqual([]);
  expect(applyFix(code, finding.fix)).toBe('Get-Item -Path a\n& $tool –Silent');
  expect(applyFix(code, finding.suggestions[0].fix)).toBe('Get-Item -Path a\n& $tool -Silent');
});
