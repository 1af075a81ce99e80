const CORE = { title: 'Core', summary: 'What objects are, and the ideas that every design is built from.' };
const DESIGN = { title: 'Design', summary: 'Patterns that the shop relies on, and some that it does better without.' };
const LAST_CORE_LESSON = 10;

export const PARTS = [CORE, DESIGN];

export const partOf = (lesson: number): typeof CORE => (lesson <= LAST_CORE_LESSON ? CORE : DESIGN);
