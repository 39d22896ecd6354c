import { defineFactory } from '@fixturesmith/core';
import { privateDatabase } from '@fixturesmith/database';
import { useDatabase, useFactories } from '@fixturesmith/mocha';
import { expectTypeOf } from 'vitest';

const factory = useFactories({ tag: defineFactory('tag', { text: 'new' }) });
expectTypeOf(factory.tag.attrs().text).toEqualTypeOf<string>();

useDatabase(privateDatabase('postgres://localhost/app'));
// @ts-expect-error A URL is not a private database.
useDatabase('postgres://localhost/app');
