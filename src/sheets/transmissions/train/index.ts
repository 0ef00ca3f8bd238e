import type { trainFields } from '../../../design/transmissions/train/fields';
import { topologyOf } from '../../../design/transmissions/train/topology';
import { flowText, trainProblemText, trainText } from '../../../i18n/transmissions/train';
import { engine } from '../../blocks/engine';
import { lubrication } from '../../blocks/lubrication';
import { toothStrength } from '../../blocks/strength';
import { type Calculation, refuse } from '../../calculation/calculation';
import type { Transmission } from '../../calculation/transmission';
import { sum } from '../../formula/arithmetic';
import { words } from '../../formula/expr';
import { arrange } from './arrangement';
import { flowDiagram } from './diagram';
import { powerFlow, shareRows } from './flow';
import { operatingModes } from './modes';
import { connectStages, type Node } from './ratios';
import { type Run, trainShafts } from './shafts';

function warnOfIdleStages(sheet: Calculation, nodes: readonly Node[], runs: readonly Run[]): void {
  for (const { drive, part } of nodes.filter((node) => !runs.some(({ flows }) => flows.has(node)))) {
    sheet.check({
      ...{ id: 'idle-stage', name: flowText.idle, part: drive!.inputs.part, value: 0, atLeast: 1, unit: '' },
      ...{ decimals: 0, fails: false, advice: words(flowText.idleAdvice, words(part.name)) },
    });
  }
}

/** A source, and a tree of stages that leads its power to the outputs that each mode engages. */
export const train: Transmission<typeof trainFields> = {
  type: 'train',
  calculate(sheet, inputs) {
    const topology = topologyOf(inputs.stages);
    const source = engine(sheet, inputs.engine, trainText.sourceNote);
    const modes = operatingModes(sheet, inputs, source, topology);
    // The power flow depends on the geometry, but is read before it.
    for (const title of [flowText.ratiosTitle, ...modes.map((mode) => mode.title)])
      sheet.column(title, inputs.part);
    const nodes = connectStages(sheet, inputs, topology);

    const shares = modes.map((mode) => shareRows(sheet, nodes, mode));
    const loading = (node: Node) => modes.filter((_, index) => shares[index].has(node));
    const runs = modes.map((mode, index) => ({
      mode,
      flows: powerFlow(sheet, nodes, {
        ...{
          mode,
          shares: shares[index],
          namesMode: modes.length > 1,
          serviceFactor: inputs.engine.serviceFactor,
        },
        hoursOf: (node) => sum(...loading(node).map(({ hours }) => hours)),
      }),
    }));
    warnOfIdleStages(sheet, nodes, runs);
    sheet.figure(flowDiagram(nodes[0], source.speed, runs));

    const running = runs.flatMap(({ flows }) => [...flows.values()].flatMap((flow) => flow.running ?? []));
    const strength = toothStrength(sheet, inputs);
    running.forEach((stage) => stage.rate?.(strength, inputs.strength));
    trainShafts(sheet, arrange(sheet, inputs.train, nodes), runs);
    const velocities = running.flatMap(({ velocity }) => velocity ?? []);
    if (velocities.length > 0) lubrication(sheet, velocities);
    if (sheet.checks.length === 0)
      refuse({ name: trainText.stages, path: 'stages' }, trainProblemText.nothingToCheck);
  },
};
