import { requiredText } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';

const EMAIL = /^[^\s@<>()[\],;:"\\]+@([\p{L}\p{N}-]+\.)+[\p{L}\p{N}-]{2,}$/u;

export function emailOf(text: string): string {
  const email = requiredText('email', text, 254, 'email address').toLowerCase();
  if (!EMAIL.test(email)) throw new InvalidValue('email', `"${email}" is not an email address like sam@example.com.`);
  return email;
}
