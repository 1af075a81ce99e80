/** The editor holds `\n` alone. Given other line ends, it would report a change that the learner never made. */
export const withUnixLineEnds = (code: string): string => code.replace(/\r\n?/g, '\n');
