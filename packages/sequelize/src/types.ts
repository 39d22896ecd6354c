/** A model's types, read from the shape of its instances. */

/** Described by its shape, so that any copy of Sequelize's declarations fits. */
export interface AnyInstance {
  readonly _attributes: object;
  readonly _creationAttributes: object;
}

export type Class<M> = new (...args: never[]) => M;

type Flat<T> = { [K in keyof T]: T[K] } & {};

type IsAny<T> = unknown extends T ? true : false;

type Nullable<T> = { [K in keyof T]-?: null extends T[K] ? K : undefined extends T[K] ? K : never }[keyof T];

/** A model without declared attributes takes any name, but its values are `unknown`. */
export type Attrs<M extends AnyInstance> =
  IsAny<M['_creationAttributes']> extends true
    ? Record<string, unknown>
    : Flat<
        Omit<M['_creationAttributes'], Nullable<M['_creationAttributes']>> &
          Partial<Pick<M['_creationAttributes'], Nullable<M['_creationAttributes']>>>
      >;

/** The properties that hold one associated record, such as `declare team?: NonAttribute<Team>`. */
type Parents<M> = {
  [K in keyof M as IsAny<M[K]> extends true ? never : NonNullable<M[K]> extends AnyInstance ? K : never]?: M[K] | null;
};

export type Input<M extends AnyInstance> =
  IsAny<M['_creationAttributes']> extends true
    ? Record<string, unknown>
    : Flat<Partial<Omit<M['_attributes'], keyof Attrs<M>>> & Attrs<M> & Parents<M>>;
