/** What knows nothing of factories. */

export * from './call-site.ts';
export * from './errors.ts';
export * from './faker.ts';
export * from './hash.ts';
export * from './limits.ts';
export * from './objects.ts';
export * from './options.ts';
export * from './realm.ts';
export * from './text.ts';
export * from './version.ts';
