export enum Stage {
  Waiting = 'waiting',
  Ready = 'ready',
  Collected = 'collected',
}

/** The numbered slip on an order that waits to be collected. */
export class Slip {
  static issued = 0;
  readonly items: string[] = [];
  readonly number: number;
  stage = Stage.Waiting;

  constructor() {
    Slip.issued += 1;
    this.number = Slip.issued;
  }

  add(item: string): void {
    this.items.push(item);
  }

  describe(): string {
    return this.items.join(', ');
  }

  advance(): void {
    if (this.stage === Stage.Waiting) this.stage = Stage.Ready;
    else this.stage = Stage.Collected;
  }
}
