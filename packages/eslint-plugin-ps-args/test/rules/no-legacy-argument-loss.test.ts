import { testRule } from '../rule-harness.ts';

const on51 = (item) => ({ version: '5.1', ...(typeof item === 'string' ? { code: item } : item) });

testRule('no-legacy-argument-loss', {
  valid: [
    "#Requires -Version 5.1\n$null = cmd /c ''",
    { code: 'HINT --mode \'The mode ("fast" or "slow")\'', version: '5.1' },
    { code: "curl.exe -d '{\"a\": 1}' '' 'a b\\'", version: '7.3' },
    "#Requires -Version 7.4\ngit commit -m ''",
    { code: "robocopy 'E:\\Old Mail\\' b", version: '7.2' },
    "robocopy 'E:\\Mail\\' 'E:\\Old Mail\\\\'",
    'curl.exe -d \'{\\"a\\": 1}\' \'""\'',
    'git add "`"$path`"" \'--author="Pat Doe"\'',
    'msiexec /i a.msi \'DIR="E:\\Old Mail"\'',
    'cmd /c \'echo "a" b\'',
    "$extra = ''\ngit status $extra",
    "Write-Output '{\"a\":1}' ''",
    "helper '{\"a\":1}' ''",
    'tool.exe --% "" {"a":1}',
  ].map(on51),
  invalid: [
    { code: 'curl.exe -d «\'{"a": 1}\'»', output: null, suggestions: ['curl.exe -d \'{\\"a\\": 1}\''] },
    { code: 'git commit -m «"say `"$word`" now"»', suggestions: ['git commit -m "say \\`"$word\\`" now"'] },
    'git commit -m «"say ""hi"" now"»',
    'jq «\'.name=="a"\'» a.json',
    'python -c «\'print("a")\'»',
    'python -c «@\'\nprint("a")\n\'@»',
    'mytool --data «\'["a"]\'»',
    { code: '$body = \'{"a":1}\'\ncurl.exe -d «$body»', suggestions: [] },
    '$body = @{ a = 1 } | ConvertTo-Json\ncurl.exe -d «$body»',
    "$tool = 'C:\\bin\\a.exe'\n& $tool «'{\"a\":1}'»",
    { code: '#requires -version 7.2\njq «\'.a["b"]\'»', version: '7.4' },
    { code: 'git commit -m «""»', suggestions: ['git commit -m \'""\''] },
    { code: "& .\\a.exe «''» b", version: '7.2' },
    { code: 'robocopy «"$root\\Old Mail\\"» b', suggestions: ['robocopy "$root\\Old Mail" b'] },
    "$from = 'E:\\Old Mail\\'\nrobocopy «$from» b",
    "tool.exe «'/a/b/a/b/a/b/a/b/a/b/a/b/a/b/a/b/a/b/a/b/a/b/a/b/a/b/a/b/a/b/a/b/a/b/a/b/a/b/a/b x\"'»",
  ].map(on51),
});

testRule('no-legacy-argument-loss', {
  valid: [
    'sqlcmd -Q \'select "a"\'',
    "$PSNativeCommandArgumentPassing = 'Standard'\n.\\a.cmd ''",
    "git commit -m ''\n$PSNativeCommandArgumentPassing = 'Legacy'",
    'git -C "`"$PSScriptRoot`"" status',
    { code: 'git grep \'"exact words"\'', version: '7.4' },
    { code: '.\\a.cmd "`"$PSScriptRoot`""', version: '7.4' },
  ],
  invalid: [
    { code: ".\\a.cmd «''» release", message: /^For this native command.*'""'`\.$/ },
    { code: "cscript a.vbs «''»", version: '7.4' },
    { code: 'az rest --body «\'{"a":1}\'»', settings: { windows: true } },
    { code: 'sqlcmd.exe -Q «\'select "a"\'»', suggestions: ['sqlcmd.exe -Q \'select ""a""\''] },
    "$PSNativeCommandArgumentPassing = 'Legacy'\ngit commit -m «''»",
    { code: 'git -C «"`"$PSScriptRoot`""» status', version: '7.4', suggestions: ['git -C "$PSScriptRoot" status'] },
    {
      code: '#Requires -Version 7.3\ncurl.exe -d «\'{\\"a\\":1}\'»',
      suggestions: ['#Requires -Version 7.3\ncurl.exe -d \'{"a":1}\''],
    },
  ],
});
