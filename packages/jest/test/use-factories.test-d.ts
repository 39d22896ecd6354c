import { defineFactory } from '@fixturesmith/core';
import { useFactories } from '@fixturesmith/jest';
import { expectTypeOf } from 'vitest';

const factories = { user: defineFactory<{ name: string }>('user', { name: 'Ada' }) };
const factory = useFactories(factories, { keep: 'failed' });

expectTypeOf(factory.user.create()).resolves.toEqualTypeOf<{ name: string }>();
// @ts-expect-error there is no such factory
factory.usr;
// @ts-expect-error there is no such option
useFactories(factories, { kep: true });
