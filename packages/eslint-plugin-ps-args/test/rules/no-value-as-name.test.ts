import { testRule } from '../rule-harness.ts';

testRule('no-value-as-name', {
  valid: [
    '(Get-Van | Select-Object $_.Plate).Plate',
    'function Set-Default($Name, $PSBoundParameters) { $PSBoundParameters[$Name] = 1 }',
    "param($Port)\n$PSBoundParameters.ContainsKey('Port')",
    'param($ParameterName)\n$PSBoundParameters[$ParameterName]',
    '$PSBoundParameters.Keys | ForEach-Object { $PSBoundParameters[$_] }',
    '$has = { param($Name) $PSBoundParameters.ContainsKey($Name) }',
    'param($Target)\nGet-Item . -OutVariable $Target\n$Target',
    'Get-Item . -ErrorVariable $fromElsewhere',
    "$names = 'a', 'b'\nRemove-Variable $names",
    'Get-Variable a* | ForEach-Object { Remove-Variable $_ }',
    'tool.exe -ev $level\n$level',
    '$vans | Sort-Object { $_.Plate }',
    'Get-ChildItem | Sort-Object $_.Name',
    '$vans | ForEach-Object { $_.Bought } | Sort-Object $_.Bought',
    '$columns | ForEach-Object { $vans | Select-Object $_.Name }',
    'function Get-Column { process { $vans | Select-Object $_.Name } }',
    'process { $vans | Select-Object $_.Name }',
  ],
  invalid: [
    { code: '$vans | Sort-Object «$_.Plate» -Descending', suggestions: ['$vans | Sort-Object Plate -Descending'] },
    'function Get-Plate { $vans | % «$_.Plate» }',
    '$vans | Where-Object «$_.Seats» -gt 2',
    '$vans | Select-Object -Property «$_.Plate», «$_.Seats»',
    {
      code: 'param($Port)\nif ($PSBoundParameters.ContainsKey(«$Port»)) { 1 }',
      suggestions: ["param($Port)\nif ($PSBoundParameters.ContainsKey('Port')) { 1 }"],
    },
    'param($Port)\n$PSBoundParameters.Remove(«"$Port"»)',
    'param($Port)\n$PSBoundParameters[«$Port»]',
    {
      code: 'Get-Item a -ErrorVariable «$problem»\n$problem',
      suggestions: ['Get-Item a -ErrorVariable problem\n$problem'],
    },
    '$found = $null\nGet-Item a -ov:«$found»\n$found.Name',
    {
      code: '$login = Get-Credential\nRemove-Variable «$login»',
      suggestions: ['$login = Get-Credential\nRemove-Variable login'],
    },
    '$site = Get-Site\n$site.Url\nClear-Variable -Name «$site»',
    'param($Port)\nif ($PSBoundParameters.ContainsKey(«"$Port"»)) { $Port = 1 }',
  ],
});
