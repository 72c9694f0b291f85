// Web Workers, made from a Blob.

import script from 'pool:worker';
import type { Message } from '../protocol.js';
import type { Host } from './host.js';

const CONNECT = `const takeTurn = poolWorker.serve(postMessage.bind(self));
onmessage = ({ data }) => takeTurn(data);
onmessageerror = () => { throw new Error('the worker could not read its job'); };`;

/** For a browser that does not say how many it has. */
const LIKELY_CORES = 2;

/** One serves all pools, and is kept for the workers that replace others. */
let scriptUrl: string | undefined;

export function webHost(): Host {
  if (typeof Worker !== 'function') throw new Error('this runtime has no Worker');
  return {
    cores: globalThis.navigator?.hardwareConcurrency || LIKELY_CORES,
    advice:
      'If the page has a Content-Security-Policy, add blob: to its worker-src. If it requires Trusted Types, its default policy has to let a blob: script URL through.',
    start({ onMessage, onDeath }) {
      scriptUrl ??= URL.createObjectURL(new Blob([script, CONNECT], { type: 'text/javascript' }));
      const worker = new Worker(scriptUrl);
      worker.onmessage = ({ data }: MessageEvent<Message>) => onMessage(data);
      worker.onmessageerror = () => onDeath(new Error("the worker's reply could not be read"));
      worker.onerror = (event) => {
        // It is reported through the jobs, and not as an error of the page.
        event.preventDefault();
        onDeath(new Error(event.message || 'the browser did not run the worker'));
      };
      return {
        post: (turn, transfer) => worker.postMessage(turn, transfer),
        hold: () => {},
        end: () => worker.terminate(),
      };
    },
    wait: (milliseconds) =>
      new Promise((resolve) =>
        AbortSignal.timeout(milliseconds).addEventListener('abort', resolve),
      ),
  };
}
