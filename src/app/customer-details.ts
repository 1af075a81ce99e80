import type { Customer } from '../domain/customers/customer.ts';
import { emailOf } from '../domain/customers/email.ts';
import { InvalidValue } from '../domain/shared/errors.ts';
import type { Books } from './ports/store.ts';

/** Changes the details that are given. No two customers may share an email. */
export async function reviseCustomer(
  books: Books,
  customer: Customer,
  { name, email, phone }: { name?: string; email?: string; phone?: string },
): Promise<void> {
  const isLeftEmpty = typeof email === 'string' && !email.trim();
  const owner = email === undefined || isLeftEmpty ? undefined : await books.customers.withEmail(emailOf(email));
  if (owner && owner.id !== customer.id) throw new InvalidValue('email', 'Another customer has that email address.');
  // An email can be changed and not taken away, because it is how the customer signs in and hears of their orders.
  if (email !== undefined && (!isLeftEmpty || customer.email)) customer.email = email;
  if (name !== undefined) customer.name = name;
  if (phone !== undefined) customer.phone = phone;
  if (!customer.email && !customer.name) throw new InvalidValue('name', 'Enter a name or an email address.');
}
