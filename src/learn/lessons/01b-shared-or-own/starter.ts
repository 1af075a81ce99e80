export enum Stage {
  Waiting = 'waiting',
  Collected = 'collected',
}

/** The numbered slip on an order that waits to be collected. */
export class Slip {
  issued = 0;
  static items: string[] = [];
  readonly number: number;
  stage = Stage.Waiting;

  constructor() {
    this.issued += 1;
    this.number = this.issued;
  }

  add(item: string): void {
    Slip.items.push(item);
  }

  describe(): string {
    return Slip.items.join(', ');
  }

  advance(): void {
    this.stage = Stage.Collected;
  }
}
