import { isolated } from '../../domain/text/text-direction.ts';
import type { Figure } from '../components/figures.ts';
import type { PaperContent, PaperLine } from './paper-content.ts';

const figureText = ({ label, amount }: Figure): string => `${isolated(label)}: ${amount}`;

function lineText({ quantity, name, amount, details }: PaperLine): string {
  const line = `${quantity} × ${isolated(name)}: ${amount}`;
  return details.length > 0 ? `${line}\n  ${details.join(', ')}` : line;
}

/** A paper as plain text, which every app on a share sheet can take. */
export function paperText(paper: PaperContent): string {
  const { seller, title, facts, buyer, lines, sums, payments, taxName, rates, notes } = paper;
  const paragraphs = [
    seller,
    [title, ...Object.entries(facts).map((fact) => fact.join(': '))],
    buyer.length > 0 ? ['Customer:', ...buyer] : [],
    lines.map(lineText),
    sums.map(figureText),
    payments.map(figureText),
    rates.map(({ rate, net, tax, gross }) => `${rate}: net ${net}, ${taxName} ${tax}, gross ${gross}`),
    notes,
  ];
  return paragraphs
    .filter((paragraph) => paragraph.length > 0)
    .map((paragraph) => paragraph.join('\n'))
    .join('\n\n');
}
