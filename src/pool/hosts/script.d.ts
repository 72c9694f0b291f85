// The bundler supplies `../worker/index.ts` as the text of a script, which defines `poolWorker`.

declare module 'pool:worker' {
  const script: string;
  export default script;
}
