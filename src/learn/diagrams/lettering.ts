/** The drawings are lettered in 12px monospaced type, so that text can be measured by counting. */
export const LETTER_WIDTH = 7.25;
