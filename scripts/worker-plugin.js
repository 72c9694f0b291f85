// A Rollup plugin that gives the pool the script of its workers as text, which it imports as `pool:worker`.

const ID = 'pool:worker';

export function inlineWorker(script) {
  return {
    name: 'inline-worker',
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(script)};` : null),
  };
}
