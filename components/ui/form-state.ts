/** What a server action answers. Its texts are already in the reader's language. */
export type FormState =
  | { status: 'new' }
  | { status: 'refused'; errors: { field?: string; text: string }[] }
  /** `secret` is a token or a link that is shown this once. */
  | { status: 'done'; notice?: string; secret?: string };

export type FormAction = (state: FormState, form: FormData) => Promise<FormState>;
