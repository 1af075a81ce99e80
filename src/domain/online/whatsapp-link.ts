/** `number` has its country code. Half of a surrogate pair would make `encodeURIComponent` throw. */
export function whatsAppLink(number: string, message?: string): string {
  const text = message ? `?text=${encodeURIComponent(message.replace(/\p{Surrogate}/gu, '\uFFFD'))}` : '';
  return `https://wa.me/${number.replace(/\D/g, '')}${text}`;
}
