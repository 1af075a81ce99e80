/**
 * Every refusal in the shop is one of these, with a sentence that a person can act on.
 * Each subclass spells out its `name`, because a minifier may rename the class itself.
 */
export class ShopError extends Error {
  override name = 'ShopError';
}

/** A value breaks a rule. `field` lets a form show the message beside the right input. */
export class InvalidValue extends ShopError {
  override name = 'InvalidValue';

  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

export class NotFound extends ShopError {
  override name = 'NotFound';
}

/** The request is well formed, but makes no sense in the object's present state. */
export class NotAllowed extends ShopError {
  override name = 'NotAllowed';
}
