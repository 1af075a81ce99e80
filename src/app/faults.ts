import { Observable } from '../domain/shared/observable.ts';

export type GatewayFault = 'none' | 'slow' | 'decline' | 'lose-answer';

/** The failures that the demo's "Try a failure" panel has switched on. They last until the page is reloaded. */
export class Faults extends Observable {
  #gateway: GatewayFault = 'none';
  readonly #failingChannels = new Set<string>();

  get gateway(): GatewayFault {
    return this.#gateway;
  }

  set gateway(fault: GatewayFault) {
    this.#gateway = fault;
    this.changed();
  }

  isFailing(channel: string): boolean {
    return this.#failingChannels.has(channel);
  }

  setFailing(channel: string, isFailing: boolean): void {
    if (isFailing) this.#failingChannels.add(channel);
    else this.#failingChannels.delete(channel);
    this.changed();
  }
}
