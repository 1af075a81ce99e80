import type { Store } from '../ports/store.ts';
import { codeProblems } from './audit/codes.ts';
import { customerProblems } from './audit/customers.ts';
import { gatewayProblems } from './audit/gateway.ts';
import { exchangeProblems, orderProblems } from './audit/orders.ts';
import { reportProblems } from './audit/reports.ts';
import { stockProblems } from './audit/stock.ts';
import { numberProblems } from './number-checks.ts';
import { unreadableRecords } from './record-checks.ts';

/** Works the shop's figures out again from its ledgers, and lists every disagreement as a sentence. */
export async function audit(store: Store): Promise<{ problems: string[] }> {
  return store.read(async (books) => {
    const orders = await books.orders.all();
    const problems = [
      ...orders.flatMap((order) => [...orderProblems(order)]),
      ...exchangeProblems(orders, { isShared: books.member !== undefined }),
      ...numberProblems(books, orders),
      ...(await stockProblems(books, orders)),
      ...(await customerProblems(books, orders)),
      ...gatewayProblems(await books.gateway.all(), orders),
      ...reportProblems(await books.summaries.between('0000', '9999'), orders),
      ...(await codeProblems(books, orders)),
      ...(await unreadableRecords(books)),
    ];
    return { problems };
  });
}
