import { expect, test } from 'vitest';
import { InvalidValue, NotAllowed } from '../../../src/domain/shared/errors.ts';
import { FormState } from '../../../src/ui/components/form-state.svelte.ts';

async function refusedWith(error) {
  const form = new FormState();
  await form.submit(
    () => Promise.reject(error),
    () => ['email', 'address.city'],
  );
  return form;
}

test('each refusal is filed under its field', async () => {
  const form = await refusedWith(
    new AggregateError([new InvalidValue('email', 'No.'), new InvalidValue('city', 'Nor.')]),
  );
  expect(form.fieldErrors).toEqual({ email: 'No.', 'address.city': 'Nor.' });
  expect(form.problem).toBeUndefined();
});

test.each([new InvalidValue('phone', 'Refused.'), new NotAllowed('Refused.')])(
  'a refusal with no field on the form is still shown',
  async (error) => {
    expect((await refusedWith(error)).problem).toBe('Refused.');
  },
);

test('a double tap runs the action once', async () => {
  const form = new FormState();
  let runs = 0;
  const tap = () =>
    form.submit(
      async () => runs++,
      () => [],
    );
  await Promise.all([tap(), tap()]);
  expect(runs).toBe(1);
});
