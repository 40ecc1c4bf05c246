import { testRule } from '../rule-harness.ts';

testRule('no-script-block-filter', {
  valid: [
    "Get-ADUser -Filter { employeeType -notlike '$null' }",
    'Get-ADUser -Filter { Office -ne "$null" }',
    "Get-ADUser -Filter { Enabled -eq $true -and Name -like 'a*' -and Mail -eq $mail }",
    'Get-ADUser -Filter "Name -eq \'$($row.Name)\'"',
    'Get-Mailbox -Filter { Alias -like "sales*" }',
    'Get-Widget -Filter { $_.Name -eq "$name" }',
    'function Get-User($Filter) { }\nGet-User -Filter { $_.Name -eq $name }',
    'Get-Mailbox | Where-Object { $_.Name -eq $name }',
    '$groups = Get-ADGroup -Filter *\nforeach ($group in $groups) { Get-ADGroup -Filter { Name -eq $group.Name } }',
  ],
  invalid: [
    { code: 'Get-ADUser -Filter «{ "City -eq \'$city\'" }»', suggestions: ['Get-ADUser -Filter "City -eq \'$city\'"'] },
    {
      code: 'get-adgroup -f «{ Name -like "*$part*" }»',
      suggestions: ['get-adgroup -f "Name -like \'*$part*\'"'],
      message: '`"*$part*"` is never expanded',
    },
    { code: "Get-ADUser -Filter:«{ Name -eq '$name' }»", suggestions: ['Get-ADUser -Filter:"Name -eq \'$name\'"'] },
    {
      code: '$rows | % { Get-ADUser -Filter «{ (Mail -eq $_.Mail) -and (Enabled -eq $true) }» }',
      suggestions: ['$rows | % { Get-ADUser -Filter "(Mail -eq \'$($_.Mail)\') -and (Enabled -eq `$true)" }'],
    },
    {
      code: 'Get-ADUser -Filter «{ Name -eq $names[0] -or Name -eq "b" }»',
      suggestions: ["Get-ADUser -Filter \"Name -eq '$($names[0])' -or Name -eq 'b'\""],
    },
    'Get-ADUser -Filter «{ Mail -eq "$row.Mail" }»',
    {
      code: 'Get-EXOMailbox -Filter «{\n  Alias -eq $alias\n}»',
      suggestions: ['Get-EXOMailbox -Filter "Alias -eq \'$alias\'"'],
    },
    'New-DynamicDistributionGroup a -RecipientFilter «{ Office -eq $office }»',
    '$filter = «{ Alias -eq $alias }»\nGet-Mailbox -Filter $filter',
    '$query = @{ Filter = «{ Alias -eq $alias }» }\nGet-Mailbox @query',
    {
      code: 'Get-CimInstance Win32_Service -Filter «{ Name = "$name" }»',
      suggestions: ['Get-CimInstance Win32_Service -Filter "Name = \'$name\'"'],
    },
    "if ($a) { $query = «{ City -eq $town }» } else { $query = { City -eq 'Oslo' } }\nGet-Mailbox -Filter $query",
  ],
});
