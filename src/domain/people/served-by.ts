/** Who made a sale, a refund or a drawer's count, and on which device. A shop that names neither leaves both out. */
export interface ServedBy {
  /** The device's name, in a shared shop. */
  readonly device?: string;
  readonly person?: string;
}
