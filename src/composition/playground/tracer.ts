export { start } from './runner.ts';
