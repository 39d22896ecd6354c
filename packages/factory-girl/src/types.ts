/**
 * A function that gives an attribute its value each time a record is made.
 *
 * @example
 * const email: Generator<string> = factory.seq('email', (n) => `user${n}@example.com`);
 */
export type Generator<T> = () => T;

/**
 * One attribute: a value, a promise or a function, with more of them inside arrays and plain objects.
 *
 * @example
 * const createdAt: Definition<Date> = () => new Date();
 */
export type Definition<T> =
  T | PromiseLike<T> | Generator<T | PromiseLike<T>> | (T extends object ? Attributes<T> : never);

/**
 * The attributes of a definition, or the overrides of a call.
 *
 * @example
 * const named: Attributes<{ name: string }> = { name: factory.chance('name') };
 */
export type Attributes<T> = { [Name in keyof T]: Definition<T[Name]> };

/**
 * What a caller passes to steer an initializer and the hooks.
 *
 * @example
 * const options: BuildOptions = { admin: true };
 */
export type BuildOptions = object;

/** Build options whose type nobody has written down. Each can be tested, and assigned to an attribute of any type. */
export type Undeclared = Record<string, never>;

/**
 * The attributes of a definition, or a function from the build options to them.
 *
 * @example
 * const user: Initializer<User, { admin?: boolean }> = ({ admin }) => ({ role: admin ? 'admin' : 'member' });
 */
export type Initializer<T, Given = Undeclared> =
  Attributes<T> | ((buildOptions: Given) => Attributes<T> | PromiseLike<Attributes<T>>);

/**
 * Runs after a model is built or saved. What it returns takes the model's place. Under a `...Many` call, `attrs` and
 * `buildOptions` are what the whole call was given.
 *
 * @example
 * const confirm: Hook<User> = (user) => Object.assign(user, { confirmed: true });
 */
export type Hook<T, Model = T, Given = Undeclared> = {
  // A method, so that a hook may declare narrower parameters.
  run(model: Model, attrs: T | T[], buildOptions: Given): unknown;
}['run'];

/**
 * The options of `define`, `extend` and `withOptions`.
 *
 * @example
 * const options: Options<User> = { afterCreate: (user) => user };
 */
export interface Options<T, Model = T, Given = Undeclared> {
  afterBuild?: Hook<T, Model, Given> | undefined;
  afterCreate?: Hook<T, Model, Given> | undefined;
}

/**
 * Builds, saves and destroys the models of one library.
 *
 * @example
 * const rows: Adapter = {
 *   build: (_table: string, attrs: Row) => attrs,
 *   save: (row: Row, table: string) => db.insert(table, row),
 *   destroy: (row: Row) => db.delete(row),
 * };
 */
export interface Adapter {
  build(Model: unknown, attrs: object): unknown;
  save(model: unknown, Model: unknown): unknown;
  /** The second argument is the model's `constructor`. */
  destroy(model: unknown, Model: unknown): unknown;
  /** Reads the `key` of an `assoc`. Default: the property of that name. */
  get?(model: unknown, attr: string, Model?: unknown): unknown;
}

/**
 * The options of `bind`.
 *
 * @example
 * factory.bind(useFactories({}), { uniqueSequences: true });
 */
export interface BindOptions {
  /** Sequences give numbers that no other test, worker or run gets, in place of 1, 2, 3. */
  uniqueSequences?: boolean;
}

export type Values = Record<string, unknown>;

export type OneOrEach<T> = T | readonly T[];

/** A class, from which the type of its models is taken, or whatever else an adapter builds from. */
export type ModelOf<Model> = (abstract new (...args: never[]) => Model) | object | string;

export type Overrides<T> = Attributes<Partial<T>>;
