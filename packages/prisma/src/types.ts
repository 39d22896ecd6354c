/** A model's types, read from the shape of the generated client. */

/** Prisma keeps a model's types under an index signature for symbols. */
type TypesOf<Delegate> = Delegate extends { [key: symbol]: { types: infer Types } } ? Types : never;

type Flat<T> = { [K in keyof T]: T[K] } & {};

/** `'user'` for `prisma.user`. */
export type ModelName<Client> = {
  [K in keyof Client & string]: Client[K] extends { createMany: unknown } ? K : never;
}[keyof Client & string];

type Data<Delegate> =
  TypesOf<Delegate> extends { operations: { createMany: { args: { data: infer Given } } } }
    ? Exclude<Given, readonly unknown[]>
    : never;

/** A list is written as a list, not as Prisma's `{ set }`. */
export type Attrs<Delegate> = { [K in keyof Data<Delegate>]: Exclude<Data<Delegate>[K], { set: unknown }> };

export type Saved<Delegate> = TypesOf<Delegate> extends { payload: { scalars: infer Scalars } } ? Flat<Scalars> : never;

/** Prisma's `id`, where there is one, is what a built record has a stand-in for. */
export type Built<Delegate> = Flat<Attrs<Delegate> & Pick<Saved<Delegate>, 'id' & keyof Saved<Delegate>>>;

type Related<Delegate> = TypesOf<Delegate> extends { payload: { objects: infer Objects } } ? Objects : never;

/** The fields of a `create` that gives keys. A relation that is among them has its key on the other side. */
type Unchecked<Delegate> =
  TypesOf<Delegate> extends { operations: { create: { args: { data?: infer Given } } } }
    ? Given extends unknown
      ? [keyof Data<Delegate>] extends [Allowed<Given>]
        ? Allowed<Given>
        : never
      : never
    : never;

type Allowed<T> = { [K in keyof T]-?: [T[K]] extends [undefined] ? never : K }[keyof T];

type Parent<Payload> = Payload extends { scalars: infer Scalars }
  ? Flat<Scalars> | { connect: Partial<Scalars> }
  : null;

type NameOf<Delegate> = TypesOf<Delegate> extends { payload: { name: infer Name } } ? Name : never;

/** What an implicit many-to-many relation takes: a list whose model has a list of ours. `never` for any other. */
type Linked<Payloads, Name> = Payloads extends { scalars: infer Scalars; objects: infer Objects }[]
  ? [Extract<Objects[keyof Objects], { name: Name }[]>] extends [never]
    ? never
    : Flat<Scalars>[] | { connect: Partial<Scalars> | Partial<Scalars>[] }
  : never;

export type Input<Delegate> = Flat<
  Attrs<Delegate> & {
    [K in Exclude<keyof Related<Delegate>, Unchecked<Delegate>>]?: Parent<Related<Delegate>[K]>;
  } & {
    [K in keyof Related<Delegate> as [Linked<Related<Delegate>[K], NameOf<Delegate>>] extends [never]
      ? never
      : K]?: Linked<Related<Delegate>[K], NameOf<Delegate>>;
  }
>;
