import { Observable } from '../shared/observable.ts';
import type { CartCommand } from './cart-commands.ts';

/** Runs a command against the real cart and returns its opposite. It may have to wait for storage. */
export type RunCommand = (command: CartCommand) => CartCommand | Promise<CartCommand>;

/** Undo and redo, as two stacks of commands. A command that fails changes neither stack. */
export class CartHistory extends Observable {
  #undo: CartCommand[] = [];
  #redo: CartCommand[] = [];
  readonly #run: RunCommand;

  constructor(run: RunCommand) {
    super();
    this.#run = run;
  }

  get canUndo(): boolean {
    return this.#undo.length > 0;
  }

  get canRedo(): boolean {
    return this.#redo.length > 0;
  }

  async perform(command: CartCommand): Promise<void> {
    this.#undo.push(await this.#run(command));
    this.#redo = [];
    this.changed();
  }

  undo(): Promise<void> {
    return this.#step(this.#undo, this.#redo);
  }

  redo(): Promise<void> {
    return this.#step(this.#redo, this.#undo);
  }

  forget(): void {
    this.#undo = [];
    this.#redo = [];
    this.changed();
  }

  async #step(from: CartCommand[], to: CartCommand[]): Promise<void> {
    const command = from.pop();
    if (!command) return;
    try {
      to.push(await this.#run(command));
    } catch (error) {
      from.push(command);
      throw error;
    }
    this.changed();
  }
}
