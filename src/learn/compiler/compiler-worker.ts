import { expose } from 'comlink';
import { Compiler } from './compiler.ts';

expose(Compiler);
