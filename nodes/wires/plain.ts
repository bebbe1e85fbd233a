import { text } from '../../src/messages/index.ts';
import { addParameter } from '../parameters.ts';
import { addFlow, perHead, type Choice, type Wire } from './wire.ts';

/** What a wire means when no role says more. */
export function plainWire(wire: Wire): Choice {
  const { from, to } = wire;
  const { flowNames, parameterLabels } = text;
  if (from)
    return perHead(wire, to ? flowNames.transfer : flowNames.outflow, {
      name: 'k',
      value: 0.1,
      label: parameterLabels.perHead,
    });
  if (to?.role === 'predator')
    return perHead(wire, flowNames.births, { name: 'b', value: 0.05, label: parameterLabels.birth });
  return {
    apply(model) {
      const isResource = to?.role === 'resource';
      const rate = addParameter(model, {
        name: 'm',
        value: isResource ? 100 : to?.role ? 1 : 5,
        label: parameterLabels.constant,
        perTime: true,
      });
      addFlow(model, { name: isResource ? flowNames.supply : flowNames.inflow, to: to?.name, rate });
    },
  };
}
