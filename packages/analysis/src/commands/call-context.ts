import { type CommandAst, type Node, walk } from '@ps-args/parser/internal';
import { shadowingOf } from '../command-lines/shadowing.ts';
import { parametersNamed } from '../knowledge/built-in/signature.ts';
import { statedVersionAt, tellsOnlyAge } from '../platform/version.ts';
import { runsOnWindows } from '../platform/windows.ts';
import { innermostOf } from '../script/positions.ts';
import { perNode, perScript, type Script } from '../script/script.ts';
import { parentOf } from '../script/tree.ts';
import { ungrouped } from '../variables/values.ts';
import { targetOf } from './target.ts';

const enclosureFinder = perScript((script) =>
  innermostOf<Node>([
    ...script.nodes('ScriptBlockExpressionAst'),
    ...script.nodes('TryStatementAst'),
    ...script.nodes('IfStatementAst'),
    ...script.nodes('FunctionDefinitionAst'),
  ]),
);

/** The script blocks, functions, `if` and `try` statements around a node, from the inside out. */
function enclosuresOf(script: Script, node: Node): Node[] {
  const around = enclosureFinder(script);
  const enclosures: Node[] = [];
  for (let each = around(node.range); each; each = around(each.range)) enclosures.push(each);
  return enclosures;
}

/** The command that gets this node as an argument. */
function receiverOf(node: Node): CommandAst | undefined {
  const parent = parentOf(node);
  if (parent?.type === 'CommandParameterAst') return receiverOf(parent);
  return parent?.type === 'CommandAst' ? parent : undefined;
}

/** A helper that runs a block in order to see it fail, as `Should-Throw`, `Assert-Throws` and `Get-ThrownError` do. */
const EXPECTS_FAILURE = /throw|^(?:should|assert|verify|expect)\S*(?:error|exception|fail)/i;

/** Whether this is such a helper or a `Should`, which does nothing else with a block unless it has `-Not`. */
function assertsFailure(script: Script, command: Node): boolean {
  if (command.type !== 'CommandAst') return false;
  const [name = '', ...words] = command.commandElements.map((element) => script.source(element).toLowerCase());
  const isNegated = words.includes('-not') || words.includes('not');
  return name === 'should' ? !isNegated : EXPECTS_FAILURE.test(targetOf(script, command).name);
}

/** `{ … } | Should -Throw` and `Assert-Throws { … }`. Undefined where nothing takes the block on the spot. */
function isAssertedToFail(script: Script, block: Node): boolean | undefined {
  const receiver = receiverOf(block);
  if (receiver) return assertsFailure(script, receiver);
  const pipeline = parentOf(parentOf(block) ?? block);
  const next = pipeline?.type === 'PipelineAst' ? pipeline.pipelineElements[1] : undefined;
  return next && assertsFailure(script, next);
}

const PESTER_BLOCK = /^(?:Describe|Context|It)$/;

/** Whether a test makes this call in order to see it fail. */
function isMeantToFail(script: Script, enclosures: Node[]): boolean {
  const blocks = enclosures.filter(({ type }) => type === 'ScriptBlockExpressionAst');
  const verdicts = blocks.map((block) => isAssertedToFail(script, block));
  const isInTest = blocks.some((block) => {
    const receiver = receiverOf(block);
    return receiver && PESTER_BLOCK.test(targetOf(script, receiver).name);
  });
  // A test may also keep the block for later, or catch the error to look at it.
  const catches = enclosures.some((each) => each.type === 'TryStatementAst' && each.catchClauses.length > 0);
  return verdicts.includes(true) || (isInTest && (catches || verdicts.includes(undefined)));
}

/** `if ((Get-Command Get-Item).Parameters.ContainsKey('Stream')) { … }` */
const asksForParameters = perNode((_, statement: Node): boolean => {
  let isFound = false;
  for (const { condition } of statement.type === 'IfStatementAst' ? statement.clauses : []) {
    walk(condition, (node) => {
      const member = node.type === 'MemberExpressionAst' ? node.member : undefined;
      isFound ||= member?.type === 'StringConstantExpressionAst' && member.value.toLowerCase() === 'parameters';
    });
  }
  return isFound;
});

/** A workflow turns its commands into activities, which have parameters of their own. */
const isWorkflow = (node: Node | undefined): boolean => node?.type === 'FunctionDefinitionAst' && node.isWorkflow;

/** In `Invoke-Command -Session $north { Get-Van }`, the name means whatever that computer has. */
const runsOnAnotherComputer = (block: Node): boolean =>
  !!receiverOf(block)?.commandElements.some(
    (element) =>
      element.type === 'CommandParameterAst' && /^(?:computername|session|vmname)$/i.test(element.parameterName),
  );

/** `ls -l` and `ps -auxww` are right wherever the name is a native command's, and `ls -Recurse` is not meant for one. */
function mayMeanNativeCommand(script: Script, command: CommandAst): boolean {
  const { mayBeProgram, signature } = targetOf(script, command);
  const isPowerShellName = (name: string): boolean =>
    /^[A-Z][a-z]{3}/.test(name) || (name.length > 4 && !!signature && parametersNamed(signature, name).length > 0);
  const hasPowerShellName = command.commandElements.some(
    (element) => element.type === 'CommandParameterAst' && isPowerShellName(element.parameterName),
  );
  if (!mayBeProgram) return false;
  return !!shadowingOf(script, command) || (!hasPowerShellName && !runsOnWindows(script, command));
}

/**
 * Whether a call that does not fit the command's signature may still do what is meant. `argument` is the name at
 * fault, which for the key of a splat stands elsewhere.
 */
export function isMisfitExcused(script: Script, command: CommandAst, argument: Node = command): boolean {
  const enclosures = enclosuresOf(script, command);
  return (
    mayMeanNativeCommand(script, command) ||
    isMeantToFail(script, enclosures) ||
    (!targetOf(script, command).isBuiltIn && enclosures.some(runsOnAnotherComputer)) ||
    [targetOf(script, command).definition, ...enclosures].some(isWorkflow) ||
    [...enclosures, ...enclosuresOf(script, argument)].some((each) => asksForParameters(script, each))
  );
}

/** `Invoke-Command -ComputerName north { … }` and `pwsh { … }` hand their block to another PowerShell. */
function mayRunElsewhere(script: Script, block: Node): boolean {
  const receiver = receiverOf(block);
  const target = receiver && targetOf(script, receiver);
  return !target?.isBuiltIn || target.name === 'Invoke-Command';
}

/** The version that is stated to run this call. */
export function versionOfCall(script: Script, command: CommandAst): string | undefined {
  const version = statedVersionAt(script, command);
  if (!version || tellsOnlyAge(script, version)) return undefined;
  const isSentAway = (each: Node): boolean => each.type === 'ScriptBlockExpressionAst' && mayRunElsewhere(script, each);
  return enclosuresOf(script, command).some(isSentAway) ? undefined : version;
}

/** Whether a node runs only under a condition of its own function or script. */
export function isInBranch(script: Script, node: Node): boolean {
  for (let each = parentOf(node); each && each.type !== 'ScriptBlockAst'; each = parentOf(each)) {
    if (each.type === 'SwitchStatementAst') return true;
    if (each.type === 'IfStatementAst' && !each.clauses.every(({ condition }) => asksToProceed(script, condition)))
      return true;
  }
  return false;
}

/** `if ($PSCmdlet.ShouldProcess(…))` does not depend on the other parameters. */
function asksToProceed(script: Script, condition: Node): boolean {
  const test = ungrouped(condition);
  return test.type === 'InvokeMemberExpressionAst' && script.source(test.member).toLowerCase() === 'shouldprocess';
}
