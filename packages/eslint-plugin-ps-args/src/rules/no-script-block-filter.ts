import {
  ANY_QUOTE,
  asQuotePart,
  asVariable,
  escapeParts,
  isDefined,
  isString,
  knownSource,
  nameOf,
  type Node,
  type QuotePart,
  reachingDefinition,
  type Script,
  type ScriptBlockExpressionAst,
  targetOf,
  textFilterBlocks,
  textFiltersOf,
  walk,
} from '@ps-args/analysis';
import { createRule } from '../create-rule.ts';
import { readArgument, replacing, suggesting } from '../fixes/string-edits.ts';

/** These look up a plain variable themselves, and nothing more. */
const DIRECTORY_COMMAND =
  /^get-ad(?:user|group|computer|object|organizationalunit|serviceaccount|domaincontroller|trust|optionalfeature|finegrainedpasswordpolicy|replication\w+|authenticationpolicy\w*|centralaccess\w+|claim\w+|resourceproperty\w*)$/;
/** Exchange's and WMI's commands, whose filter is read where the script's variables do not exist. */
const REMOTE_COMMAND =
  /^(?:get-(?:exo)?(?:recipient|(?:cas|remote|um)?mailbox|mailboxstatistics|mail(?:user|contact|publicfolder)|contact|user|group|linkeduser|securityprincipal|(?:unified|distribution|role)group|mobiledevice|queue|message|ciminstance|wmiobject|csonlineuser|csuser)|gcim|gwmi|(?:get|new|set)-(?:dynamicdistributiongroup|(?:global)?addresslist|emailaddresspolicy|managementscope)|new-mailboxexportrequest|(?:suspend|resume|remove|retry)-(?:queue|message))$/;
/** What the module's classes declare. It cannot read an attribute that `-Properties` adds. */
const OWN_PROPERTY = /\.(?:name|samaccountname|distinguishedname|objectguid|sid|userprincipalname)$/i;
const SYSTEM_VALUE = /^(?:true|false|null)$/;
/** `mail -ne "$null"` asks for any value. With the variable expanded, the filter would be refused. */
const QUOTED_NULL = /^(['"])\$null\1$/i;
const ACCESS = /^(?:MemberExpressionAst|InvokeMemberExpressionAst|IndexExpressionAst|SubExpressionAst)$/;

const VARIABLE_IN_TEXT = /\$(\w+)/;
/** `'$name'` and `'*$name*'` */
const QUOTED_VARIABLE = /^'\*?\$\w+\*?'$/;

/** The values in a filter that depend on the script, in order. */
function valuesIn(script: Script, block: ScriptBlockExpressionAst): Node[] {
  const values: Node[] = [];
  walk(block, (node) => {
    const variable = asVariable(node);
    if (variable && SYSTEM_VALUE.test(nameOf(variable))) return false;
    if (isString(node) && QUOTED_NULL.test(script.source(node))) return false;
    const quotedName = node.type === 'StringConstantExpressionAst' ? VARIABLE_IN_TEXT.exec(node.value)?.[1] : undefined;
    const isQuoted =
      quotedName !== undefined && (isDefined(script, quotedName) || QUOTED_VARIABLE.test(script.source(node)));
    const isValue = !!variable || isQuoted || ACCESS.test(node.type) || node.type === 'ExpandableStringExpressionAst';
    if (isValue) values.push(node);
    return !isValue;
  });
  return values;
}

/** `$group.Name`, where `$group` comes from the directory: the module can read the properties of its own objects. */
function isPropertyOfDirectoryObject(script: Script, value: Node): boolean {
  const owner = value.type === 'MemberExpressionAst' ? asVariable(value.expression) : undefined;
  const assigned = owner && reachingDefinition(script, owner)?.value;
  const source = assigned && knownSource(script, assigned);
  const [command, ...later] = source?.type === 'PipelineAst' ? source.pipelineElements : [];
  const isFromDirectory =
    command?.type === 'CommandAst' && DIRECTORY_COMMAND.test(targetOf(script, command).name.toLowerCase());
  return isFromDirectory && later.length === 0 && OWN_PROPERTY.test(script.source(value));
}

function partsOf(script: Script, value: Node): QuotePart[] {
  if (value.type === 'ExpandableStringExpressionAst') {
    return value.parts.map((part) => asQuotePart(script, part));
  }
  if (value.type !== 'StringConstantExpressionAst') return [{ code: script.source(value) }];
  return value.value.split(/(\$\w+)/).map((piece, index) => (index % 2 === 0 ? piece : { code: piece }));
}

/** The filter as a string that PowerShell expands, with each value in single quotes. */
function asString(script: Script, block: ScriptBlockExpressionAst, values: Node[]): string {
  // `{ "Name -eq '$name'" }` has the string already.
  const content = script.source(block).slice(1, -1).trim();
  if (values[0]?.type === 'ExpandableStringExpressionAst' && script.source(values[0]) === content) return content;
  const between = (start: number, end: number): string =>
    script.text
      .slice(start, end)
      .replace(/\s*`?[\r\n]\s*/g, ' ')
      .replace(/"([^"']*)"/g, "'$1'");
  const parts: QuotePart[] = [];
  let end = block.range[0] + 1;
  for (const value of values) {
    const isInWord = isString(value) && value.stringConstantType === 'BareWord' && ANY_QUOTE.test(script.source(value));
    const written = isInWord
      ? script
          .source(value)
          .split(/(\$\w+)/)
          .map((piece, index) => (index % 2 === 0 ? piece.replaceAll('"', "'") : { code: piece }))
      : ["'", ...partsOf(script, value), "'"];
    parts.push(between(end, value.range[0]), ...written);
    end = value.range[1];
  }
  return `"${escapeParts([...parts, between(end, block.range[1] - 1)]).trim()}"`;
}

export default createRule({
  meta: {
    description: 'Disallow Exchange and Active Directory filters in braces whose variables are never expanded',
    category: 'Strings',
    config: 'recommended',
    judges: ['strings'],
    why:
      "The `-Filter` of Exchange's, Active Directory's and WMI's commands is a string. Braces only pass their text, " +
      'and PowerShell runs none of it. Exchange and WMI expand nothing. Active Directory looks up a plain `$name` ' +
      'itself, but neither one in quotes nor an expression. The filter then matches nothing, or the wrong objects. ' +
      'These commands need Windows or a server, so this rests on their documentation.',
    examples: [
      {
        wrong: 'Get-Mailbox -Filter { Department -eq $team }',
        right: `Get-Mailbox -Filter "Department -eq '$team'"`,
        effect: 'The server gets the text `$team`, and never its value.',
      },
      {
        wrong: 'Get-ADComputer -Filter { Name -like "$site*" }',
        right: `Get-ADComputer -Filter "Name -like '$site*'"`,
        effect: 'It looks for names that start with the characters `$site`, and finds none.',
      },
      {
        wrong: 'Get-ADUser -Filter { EmployeeID -eq $person.Id }',
        right: `Get-ADUser -Filter "EmployeeID -eq '$($person.Id)'"`,
        effect: 'It fails for a row from `Import-Csv`, whose properties the module cannot read.',
        error: "Property: 'Id' not found in object of type: 'System.Management.Automation.PSCustomObject'.",
      },
    ],
    exceptions: [
      { reason: 'Active Directory looks up a plain variable.', code: 'Get-ADGroup -Filter { Name -eq $group }' },
      {
        reason: 'The filter has only constants, `$true`, `$false` or `$null`.',
        code: 'Get-Mailbox -Filter { ForwardingAddress -ne $null }',
      },
    ],
    hasSuggestions: true,
    messages: {
      notExpanded:
        '`{{command}}` gets the text between the braces, and `{{value}}` is never expanded. Write the filter in double quotes.',
      useString: 'Write `{{replacement}}`.',
    },
  },
  create(context, script) {
    if (textFilterBlocks(script).size === 0) return {};
    const reported = new Set<Node>();
    return {
      CommandAst(command) {
        for (const { block, commandName } of textFiltersOf(script, command)) {
          const isDirectory = DIRECTORY_COMMAND.test(commandName);
          if (reported.has(block) || (!isDirectory && !REMOTE_COMMAND.test(commandName))) continue;
          reported.add(block);
          const values = valuesIn(script, block);

          const isLookedUp = (each: Node): boolean =>
            each.type === 'VariableExpressionAst' || isPropertyOfDirectoryObject(script, each);
          const value = isDirectory ? values.find((each) => !isLookedUp(each)) : values[0];
          if (!value) continue;
          const replacement = asString(script, block, values);
          const fix =
            !script.source(block).includes('#') && readArgument(replacement)
              ? replacing(script, block, replacement)
              : undefined;
          const data = { command: script.source(command.commandElements[0]), value: script.source(value) };
          context.report({
            node: block,
            messageId: 'notExpanded',
            data,
            suggest: suggesting('useString', fix, { replacement }),
          });
        }
      },
    };
  },
});
