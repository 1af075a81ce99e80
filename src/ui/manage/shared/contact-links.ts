/** An address may hold `?` and `&`, which would otherwise add recipients or text of their own. */
export function mailLink(to: string, message?: { subject: string; body: string }): string {
  const fields = message ? `?subject=${encoded(message.subject)}&body=${encoded(message.body)}` : '';
  return `mailto:${encoded(to).replace('%40', '@')}${fields}`;
}

/** Android reads the text after `?`, and an iPhone after `&`. */
export const smsLink = (to: string, body: string): string => `sms:${dialled(to)}?&body=${encoded(body)}`;

export const phoneLink = (to: string): string => `tel:${dialled(to)}`;

const dialled = (phone: string): string => phone.replace(/[^\d+]/g, '');

/** Half of a surrogate pair would make `encodeURIComponent` throw. */
const encoded = (text: string): string => encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
