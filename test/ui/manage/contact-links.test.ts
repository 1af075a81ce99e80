import { expect, test } from 'vitest';
import { mailLink, phoneLink, smsLink } from '../../../src/ui/manage/shared/contact-links.ts';

test('text in an address or message adds nothing to a link', () => {
  expect(mailLink('a?bcc=b&c@example.com', { subject: 'Tea & cake', body: '50% off?' })).toBe(
    'mailto:a%3Fbcc%3Db%26c@example.com?subject=Tea%20%26%20cake&body=50%25%20off%3F',
  );
  expect(smsLink('+44 7700 900123?body=x', 'A & B')).toBe('sms:+447700900123?&body=A%20%26%20B');
  expect(phoneLink('javascript:alert(1)')).toBe('tel:1');
});
