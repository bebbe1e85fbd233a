import type { Pause } from '../pool/pace.ts';

// A message to ourselves lets waiting requests in, without the delay that timers have.
const { port1: alarm, port2: bell } = new MessageChannel();
const sleepers: (() => void)[] = [];
alarm.addEventListener('message', () => sleepers.shift()?.());
alarm.start();

export const pause: Pause = () =>
  new Promise((wake) => {
    sleepers.push(wake);
    bell.postMessage(0);
  });
