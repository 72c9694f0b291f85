// The checked build of the exact module: assertions, the usual exports, and instruments.

export * from './index';
export { forbid, takeCount } from '../support/probe';
