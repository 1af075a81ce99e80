// The mutants that pass an exercise's checks, by lesson and by reason. None changes anything that the task states.

const WORDING = 'The task leaves the words of this message to the learner';
const FIELD = 'The task does not say which field the error names';
const PREFIX = 'The task does not say how a transaction id starts';
const LABEL = 'The starter supplies this name, and the task says nothing of it';
const TIDYING = 'The starter trims the code, and the task does not ask for that';
const NO_CODE = 'Any unknown code is refused, so the default makes no difference';
const OTHER_DEFAULT = `'' → "Stryker was here!"`;

export const SURVIVORS = {
  '01': {
    [WORDING]: [
      `'The aisle must be a letter from A to F.' → ""`,
      `'The shelf must be a whole number from 1 to 5.' → ""`,
    ],
    [FIELD]: [`'aisle' → ""`, `'shelf' → ""`],
    'A missing half of a label is refused, whatever stands in for it': [OTHER_DEFAULT, OTHER_DEFAULT],
  },
  '01b': {
    'The task does not say where the count starts, as a learner may make slips before the checks do': [
      '0 → (-1)',
      '0 → 1',
    ],
  },
  '03': { [LABEL]: [`'rental' → ""`] },
  '04': {
    [WORDING]: [
      `'To be returned as a new voucher' → ""`,
      '`There is no voucher "${this.#code}".` → ``',
      '`This voucher is worth only ${worth}.` → ``',
    ],
    [PREFIX]: [`'VO' → ""`, `'VO' → ""`, `'VO' → ""`],
    [LABEL]: [`'Voucher' → ""`],
    [TIDYING]: ['code.trim() → code'],
    [NO_CODE]: [OTHER_DEFAULT],
  },
  '05': {
    [WORDING]: [`'Enter a delivery address.' → ""`, '`You can pre-order at most ${MOST_COPIES} of ${ite… → ``'],
    [FIELD]: [`'address' → ""`],
  },
  '07': { 'Equal weights give equal shares, whatever the weight is': ['1 → 2'] },
  '08': {
    [WORDING]: ['`The ${field} must have ${length} digits.` → ``'],
    'The task does not say what a field holds before it is assigned': [OTHER_DEFAULT, OTHER_DEFAULT],
  },
  '09': {
    'ConsoleRoom is a stand-in that the starter supplies, and the checks bring rooms of their own': [
      '`[staff room] ${text}` → ``',
      'console.log(`[staff room] ${text}`); → ;',
      '{ console.log(`[staff room] ${text}`); } → {}',
    ],
  },
  '10': {
    [WORDING]: [
      `'A gift card that has been used cannot be refunded… → ""`,
      '`That gift card does not cover ${request.amount}.` → ``',
    ],
    [PREFIX]: [`'GC' → ""`, `'GC' → ""`],
    [LABEL]: [`'Gift card' → ""`, `'gift-card' → ""`],
    [TIDYING]: ['code.trim() → code'],
    [NO_CODE]: [OTHER_DEFAULT],
  },
  '12': {
    'What becomes of a listener’s error is the learner’s choice, and these change only what is logged': [
      '[] → ["Stryker was here"]',
      '`A listener for ${event} failed:` → ``',
      'console.log(`A listener for ${event} failed:`, err… → ;',
      '{ console.log(`A listener for ${event} failed:`, e… → {}',
    ],
  },
  '20': {
    [WORDING]: ['16:59:59', '17:00:00', '17:59:59', '18:00:00'].map((time) => `'the discount at ${time}' → ""`),
    'The time is set again before each question': [`'2026-03-10T12:00:00Z' → ""`],
  },
  '22': {
    [WORDING]: ['`Too few seats are left: ${free.length}.` → ``'],
    'The shop finds a kind by the name that it is registered under, and the checks do not look inside': [
      `'workshop' → ""`,
    ],
    'The shop always passes a quantity, so the default is never used': ['1 → (0)', '1 → 2'],
    'Every workshop in the request has its `extra`': ['data.extra?.seats → data.extra.seats'],
    'The sample workshop is only for trying in the shop, and the checks add their own': [
      '6 → (5)',
      '6 → 7',
      "await shop.addProduct({ type: 'workshop', sku: 'PO… → ;",
      '{ seats: 6 } → {}',
    ],
  },
};
