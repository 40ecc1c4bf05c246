// `$_.Name` without braces, where a command takes the name of a property.
import {
  asVariable,
  type CommandAst,
  isCurrentItem,
  itemOwner,
  type MemberExpressionAst,
  nameOf,
  type Node,
  parentOf,
  type Script,
  targetOf,
} from '@ps-args/analysis';

const TAKES_PROPERTY = /^(?:ForEach|Where|Sort|Group|Select|Measure)-Object$/;
const NAME_OF_FILE = /^(?:full|base)?name$/i;
const NAMES_PROPERTY = /^-(?:expand)?property$/i;

function isPropertyOfItem(node: Node | undefined): node is MemberExpressionAst {
  const owner = node?.type === 'MemberExpressionAst' && !node.static ? asVariable(node.expression) : undefined;
  return !!owner && isCurrentItem(nameOf(owner));
}

/** In an outer script block, a `process` block or a filter, `$_.Name` may well hold the name of a property. */
function mayHaveItem(script: Script, command: CommandAst): boolean {
  const owner = itemOwner(script, command);
  return owner?.type === 'FunctionDefinitionAst'
    ? owner.isFilter || !!owner.body.processBlock
    : !!owner || !!script.ast.processBlock;
}

/** Without a property, items sort by themselves. That suits files by name, and what a `ForEach-Object` computes. */
function maySortAsMeant(script: Script, command: CommandAst, { member }: MemberExpressionAst): boolean {
  const pipeline = parentOf(command);
  const stages = pipeline?.type === 'PipelineAst' ? pipeline.pipelineElements : [];
  const names = stages.map((stage) => (stage.type === 'CommandAst' ? targetOf(script, stage).name : ''));
  const index = stages.indexOf(command);
  const isByFileName = names[0] === 'Get-ChildItem' && NAME_OF_FILE.test(script.source(member));
  return names[index] === 'Sort-Object' && (isByFileName || names[index - 1] === 'ForEach-Object');
}

/** In `(… | Select-Object $_.Name).Name`, the items pass whole, and the property is read afterwards. */
function isReadAfterwards(script: Script, command: CommandAst): boolean {
  const pipeline = parentOf(command);
  const user = pipeline?.range[1] === command.range[1] ? parentOf(parentOf(pipeline) ?? pipeline) : undefined;
  return user?.type === 'MemberExpressionAst' && targetOf(script, command).name === 'Select-Object';
}

/** The `$_.Name` of `… | Sort-Object $_.Name`, which is read once, before any item arrives. */
export function itemPropertiesIn(script: Script, command: CommandAst): MemberExpressionAst[] {
  if (!TAKES_PROPERTY.test(targetOf(script, command).name) || isReadAfterwards(script, command)) return [];
  const [, first, second] = command.commandElements;
  const value = first && NAMES_PROPERTY.test(script.source(first)) ? second : first;
  const members = (value?.type === 'ArrayLiteralAst' ? value.elements : [value]).filter(isPropertyOfItem);
  return members.filter((member) => !mayHaveItem(script, command) && !maySortAsMeant(script, command, member));
}
