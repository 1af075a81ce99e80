import { ShopError } from '../../domain/shared/errors.ts';
import type { Unsubscribe } from '../../domain/shared/observable.ts';
import type { Journal } from '../ports/journal.ts';
import type { Locks, NewId } from '../ports/device.ts';
import type { Store } from '../ports/store.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

/** Encrypts with one key. `label` is not secret, but what was sealed under one label opens under no other. */
export interface Cipher {
  seal(label: string, content: Bytes | string): Promise<string>;
  /** Throws `NotAuthentic` for text that was altered, cut short or sealed with another key. */
  open(label: string, sealed: string): Promise<Bytes>;
}

export interface Ciphers {
  newSecret(): string;
  withSecret(secret: string): Cipher;
}

export class NotAuthentic extends ShopError {
  override name = 'NotAuthentic';
}

/** A CouchDB database, and the shop's account on it. */
export interface ServerAccess {
  readonly url: string;
  readonly username: string;
  readonly password: string;
}

/** All that a server ever holds. */
export interface SealedDocument {
  readonly id: string;
  readonly format: number;
  readonly sealed: string;
}

/** The server's database itself, for what is too large to keep a copy of. It throws `ServerTrouble`. */
export interface Server {
  ids(prefix: string): Promise<string[]>;
  get(id: string): Promise<SealedDocument | undefined>;
  put(document: SealedDocument): Promise<void>;
  remove(ids: readonly string[]): Promise<void>;
  /** Tells of each change to a document that a replica would copy, until it is stopped or has failed. */
  watch(onChange: (id: string, isDeleted: boolean) => void, onFailure: () => void): Promise<Unsubscribe>;
}

/** This device's copy of the server's small documents: all but the pieces. Replication keeps the two alike. */
export interface Replica {
  /** The id of every document, and whether it is deleted. */
  index(): Promise<ReadonlyMap<string, boolean>>;
  get(id: string): Promise<SealedDocument | undefined>;
  add(documents: readonly SealedDocument[]): Promise<void>;
  remove(ids: readonly string[]): Promise<void>;
  pull(server: ServerAccess): Promise<void>;
  /** Resolves only when the server has every document. */
  push(server: ServerAccess): Promise<void>;
  destroy(): Promise<void>;
}

export interface Couch {
  server(access: ServerAccess): Server;
  replica(shopId: string): Replica;
}

export class ServerTrouble extends ShopError {
  override name = 'ServerTrouble';
}

/** One shop's records on this device, and the means to carry them to another. */
export interface SharingParts {
  readonly store: Store;
  readonly journal: Journal;
  readonly locks: Locks;
  readonly newId: NewId;
  readonly ciphers: Ciphers;
  readonly couch: Couch;
}

export const textOf = (bytes: Bytes): string => new TextDecoder().decode(bytes);

/** For what has passed the cipher's check, and so was written by a device of this shop. */
export const jsonOf = <Value>(bytes: Bytes): Value => JSON.parse(textOf(bytes)) as Value;
