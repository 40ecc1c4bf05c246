import { testRule } from '../rule-harness.ts';

/** A case whose one finding is replaced with each of these. */
const replaced = (code, ...texts) => ({ code, suggestions: texts.map((text) => code.replace(/«.*»/, () => text)) });

const FORK = '$(System.PullRequest.IsFork)';
const FORK_VARIABLE = '$env:SYSTEM_PULLREQUEST_ISFORK';

testRule('no-unquoted-macro', {
  valid: [
    { code: 'Get-Item a | ForEach-Object { "$(_.Name)" }', otherRules: ['no-accidental-command'] },
    '$a = \'$(Build.BuildId)\', "`$(Build.BuildId)"',
    '$a = $(Get-Date), $($b.Name), $(build.ps1), $(python3.12), $(./a.b), $(a.b c), "$(HOSTNAME.EXE)"',
    'function Repo.Root { 1 }\n$a = $(Repo.Root)',
  ],
  invalid: [
    { code: 'Write-Error "Failed: «$(t.ErrorText)»"', suggestions: ['Write-Error "Failed: $($t.ErrorText)"'] },
    {
      ...replaced("if («$(Build.Reason)» -eq 'Manual') { 1 }", '$env:BUILD_REASON', "'$(Build.Reason)'"),
      message: 'runs `Build.Reason` as a command',
    },
    replaced(
      'Set-Location «$( build.sourcesDirectory )»',
      '$env:BUILD_SOURCESDIRECTORY',
      "'$(build.sourcesDirectory)'",
    ),
    {
      code: 'Copy-Item a «$(Pipeline.Workspace)»\\drop\\$(Build.BuildId)',
      suggestions: [
        'Copy-Item a "$env:PIPELINE_WORKSPACE\\drop\\$env:BUILD_BUILDID"',
        "Copy-Item a '$(Pipeline.Workspace)\\drop\\$(Build.BuildId)'",
      ],
    },
    {
      code: 'param($name) Get-Item out/«$(Build.BuildId)»_a/$name',
      suggestions: ['param($name) Get-Item "out/${env:BUILD_BUILDID}_a/$name"'],
    },
    {
      code: 'Get-Item «$(Build.BuildId)».zip',
      suggestions: ['Get-Item "$env:BUILD_BUILDID.zip"', "Get-Item '$(Build.BuildId).zip'"],
    },
    'Get-Item -Path:«$(Release.Artifacts.Web.BuildId)»',
    replaced('$a = @{ Id = «$(my-app.version)» }', '${env:MY-APP_VERSION}', "'$(my-app.version)'"),

    replaced(`if («${FORK}») { 1 }`, `${FORK_VARIABLE} -eq 'true'`, `'${FORK}' -eq 'true'`),
    replaced(`-not «${FORK}»`, `(${FORK_VARIABLE} -eq 'true')`, `('${FORK}' -eq 'true')`),
    replaced(`$true -eq «${FORK}»`, `(${FORK_VARIABLE} -eq 'true')`, `('${FORK}' -eq 'true')`),
    replaced(`[bool](«${FORK}»)`, `${FORK_VARIABLE} -eq 'true'`, `'${FORK}' -eq 'true'`),
    replaced(`switch («${FORK}») { True { 1 } }`, FORK_VARIABLE, `'${FORK}'`),
    replaced('if («$(System.PullRequest.PullRequestId)») { 1 }', '$env:SYSTEM_PULLREQUEST_PULLREQUESTID'),
    replaced('$next = «$(Build.BuildId)» + 1', '[int]$env:BUILD_BUILDID'),
    replaced("$name = «$(Build.BuildId)» + '.zip'", '$env:BUILD_BUILDID', "'$(Build.BuildId)'"),

    replaced('$a = "«$(Build.BuildId)»/site"', '$env:BUILD_BUILDID', '`$(Build.BuildId)'),
    replaced('$a = "«$(Build.BuildId)»_old"', '${env:BUILD_BUILDID}', '`$(Build.BuildId)'),
    replaced('tool.exe --out="«$(Build.BuildId)»"', '$env:BUILD_BUILDID', '`$(Build.BuildId)'),
    replaced('@"\nname: «$(Build.BuildId)»\n"@', '`$(Build.BuildId)', '$env:BUILD_BUILDID'),

    { ...replaced('param($user) "Hello «$(user.Name)»"', '$($user.Name)'), message: 'To read the property' },
    replaced('Get-Item a | ForEach-Object { "«$(PSItem.Name)»" }', '$($PSItem.Name)'),
    replaced('param($build) "«$(Build.Reason)»"', '$env:BUILD_REASON', '`$(Build.Reason)'),
  ],
});
