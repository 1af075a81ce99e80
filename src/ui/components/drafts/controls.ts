type FormElement = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** One answer on a form: a text box, a list, a checkbox or a group of radio buttons. */
export interface Control {
  /** Finds the same control when the form is drawn again. */
  readonly key: string;
  readonly elements: readonly FormElement[];
  read(): string;
  /** Sets it as a person would, so that whatever is bound to it follows. */
  write(value: string): void;
}

/** Secrets never enter a draft. Nor do files, which a script cannot put back, or searches. */
const LEFT_OUT = `[type=password], [autocomplete^='cc-'], [data-draft=off] *, [type=file], [type=search], [readonly], :disabled`;

/** The controls whose answers a draft may hold, in the order of the page. */
export function controlsOf(form: HTMLFormElement): Control[] {
  const elements = [...form.querySelectorAll<FormElement>('input, select, textarea')].filter(
    (element) => element.form === form && !element.matches(LEFT_OUT),
  );
  const controls = new Map<string, Control>();
  for (const element of elements) {
    const name = element.name || element.getAttribute('aria-label') || labelOf(element);
    let key = name;
    if (element.type === 'radio') {
      const group = elements.filter((other) => other.type === 'radio' && other.name === name);
      controls.set(key, radioGroup(key, group));
      continue;
    }
    // Rows of a list may repeat a name.
    for (let repeat = 2; controls.has(key); repeat++) key = `${name} (${repeat})`;
    controls.set(key, element.type === 'checkbox' ? checkbox(key, element) : textBox(key, element));
  }
  return [...controls.values()];
}

const labelOf = (element?: FormElement): string => element?.labels?.[0]?.textContent?.trim() ?? '';

const isChecked = (element: FormElement): boolean => element.matches(':checked');

const radioGroup = (key: string, elements: FormElement[]): Control => ({
  key,
  elements,
  read: () => labelOf(elements.find(isChecked)),
  write: (label) => elements.find((radio) => labelOf(radio) === label)?.click(),
});

const checkbox = (key: string, element: FormElement): Control => ({
  key,
  elements: [element],
  read: () => String(isChecked(element)),
  write(value) {
    if (String(isChecked(element)) !== value) element.click();
  },
});

const textBox = (key: string, element: FormElement): Control => ({
  key,
  elements: [element],
  read: () => element.value,
  write(value) {
    if ('options' in element && ![...element.options].some((option) => option.value === value)) return;
    element.value = value;
    for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
  },
});
