import { LinkRefused, type LinkLine } from '../../domain/online/link-values.ts';
import { OrderReply, type OrderReplyData } from '../../domain/online/order-reply.ts';
import { OrderRequest, type OrderRequestData } from '../../domain/online/order-request.ts';
import { holdsLink, readFragment, writeFragment, type LinkKind } from './link-format.ts';

const REQUEST: LinkKind = { name: 'order', noun: 'order request' };
const REPLY: LinkKind = { name: 'reply', noun: 'reply' };

/** A line without the names of its fields, which would otherwise take up most of a link. */
type ShortLine = [sku: string, quantity: number, amount: string, more?: Pick<LinkLine, 'measure' | 'modifiers'>];
type WithShortLines<Data> = Omit<Data, 'lines'> & { readonly lines: readonly ShortLine[] };

const shorten = ({ sku, quantity, amount, measure, modifiers }: LinkLine): ShortLine =>
  measure || modifiers?.length ? [sku, quantity, amount, { measure, modifiers }] : [sku, quantity, amount];

const lengthen = ([sku, quantity, amount, more]: ShortLine): LinkLine => ({ ...more, sku, quantity, amount });

export function requestLink(siteUrl: string, request: OrderRequest): string {
  return `${siteUrl}request/${writeFragment(REQUEST, { ...request.toJSON(), lines: request.lines.map(shorten) })}`;
}

export function replyLink(siteUrl: string, reply: OrderReply): string {
  return `${siteUrl}reply/${writeFragment(REPLY, { ...reply.toJSON(), lines: reply.lines.map(shorten) })}`;
}

export function readRequest(message: string): OrderRequest {
  try {
    return readFragment(REQUEST, message, (data: WithShortLines<OrderRequestData>) => {
      return new OrderRequest({ ...data, lines: data.lines.map(lengthen) });
    });
  } catch (error) {
    const isReply = error instanceof LinkRefused && error.fault === 'missing' && holdsLink(REPLY, String(message));
    throw isReply
      ? new LinkRefused('missing', 'This is a reply to an order request, and not the request itself.')
      : error;
  }
}

export function readReply(message: string): OrderReply {
  return readFragment(REPLY, message, (data: WithShortLines<OrderReplyData>) => {
    return new OrderReply({ ...data, lines: data.lines.map(lengthen) });
  });
}
