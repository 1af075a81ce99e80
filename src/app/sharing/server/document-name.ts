import type { Held } from '../../ports/journal.ts';
import type { ShopKey } from '../records.ts';

export const FORMAT = 1;

export type DocumentKind = 'entries' | 'snapshot' | 'asset';

/** Some entries of one stream. Both ends are included. */
export interface Run {
  readonly stream: string;
  readonly from: number;
  readonly to: number;
}

const ID = /^(entries|snapshot|asset):(\d+):([\w-]+):([\w%.!~*'()-]*):(\d+):([\w.-]+)$/;

/**
 * A replicated document's id, which says what is in it: `<kind>:<key generation>:<key id>:<subject>:<pieces>:<token>`.
 * So a device can tell what the server has, and what it needs itself, from the ids alone. They hold no name or amount.
 */
export class DocumentName {
  private constructor(
    readonly id: string,
    readonly kind: DocumentKind,
    readonly generation: number,
    readonly keyId: string,
    /** A run of entries, or an asset's key. */
    readonly subject: string,
    /** How many pieces hold its content. With none, the content is in the document itself. */
    readonly pieces: number,
    /** Random, so no two devices ever write one id. */
    readonly token: string,
  ) {}

  static of(kind: DocumentKind, key: ShopKey, subject: string, pieces: number, token: string): DocumentName {
    return DocumentName.read([kind, key.generation, key.id, encodeURIComponent(subject), pieces, token].join(':'))!;
  }

  /** Nothing, for an id that is not one of ours. */
  static read(id: string): DocumentName | undefined {
    const [, kind, generation, keyId = '', subject = '', pieces, token = ''] = ID.exec(id) ?? [];
    try {
      const decoded = decodeURIComponent(subject);
      return kind
        ? new DocumentName(id, kind as DocumentKind, +generation!, keyId, decoded, +pieces!, token)
        : undefined;
    } catch {
      return undefined;
    }
  }

  get run(): Run {
    const [from, to, ...stream] = this.subject.split('.');
    return { stream: stream.join('.'), from: Number(from), to: Number(to) };
  }

  get pieceIds(): string[] {
    return Array.from({ length: this.pieces }, (_, index) => pieceId(this.token, index));
  }

  /** For a document of entries. */
  isWithin(held: Held): boolean {
    const { stream, to } = this.run;
    return to <= (held[stream] ?? 0);
  }
}

export const subjectOf = ({ stream, from, to }: Run): string => `${from}.${to}.${stream}`;

export const PIECES = 'piece:';
export const pieceId = (token: string, index: number): string => `${PIECES}${token}:${index}`;
export const tokenOfPiece = (id: string): string => id.split(':')[1] ?? '';

/** Adds to `held` the runs that follow on from it without a gap. */
export function extendedBy(held: Held, runs: readonly Run[]): Held {
  const extended = { ...held };
  for (const { stream, from, to } of [...runs].sort((a, b) => a.from - b.from)) {
    const reached = extended[stream] ?? 0;
    if (from <= reached + 1 && to > reached) extended[stream] = to;
  }
  return extended;
}
