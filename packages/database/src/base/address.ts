import { FixturesmithError, kindOf } from '@fixturesmith/core';

/** A connection URL, cut at the database's name. `URL` cannot do it: it refuses several hosts, and rewrites the rest. */
export interface Address {
  readonly scheme: string;
  /** `user:password@`, or nothing. */
  readonly login: string;
  readonly hosts: string;
  readonly database: string;
  /** Each `name=value`, as it was written. */
  readonly options: readonly string[];
}

const EXAMPLE = 'Pass the URL of your migrated test database, such as postgres://localhost/app_test.';

/** No message repeats the text: in a URL that cannot be read, anything may be the password. */
export function readAddress(url: unknown): Address {
  if (typeof url !== 'string' || url === '') {
    const given = url === '' ? 'an empty string' : kindOf(url);
    throw new FixturesmithError(`privateDatabase needs a URL, and got ${given}. Is the variable set?\n${EXAMPLE}`);
  }
  const [, scheme, login = '', hosts = '', path = '', query] =
    /^([a-z][\w+-]{0,20}):\/\/([^/?]*@)?([^/?]*)\/?([^?]*)(?:\?(.*))?$/is.exec(url.trim()) ?? [];
  if (scheme === undefined) throw new FixturesmithError(`privateDatabase got a text that is not a URL.\n${EXAMPLE}`);
  return { scheme, login, hosts, database: decoded(path), options: query?.split('&').filter(Boolean) ?? [] };
}

/** Refuses a URL that would not lead to another database once its path is changed. */
export function checkDatabase(address: Address): void {
  if (/[/@]/.test(address.database) || (address.database === '' && !address.login && /@/.test(urlOf(address)))) {
    throw new FixturesmithError(
      'privateDatabase cannot tell where the database is named in its URL.\nPercent-encode any / ? or @ in the password, as encodeURIComponent does.',
    );
  }
  if (address.database === '')
    throw new FixturesmithError(
      `The URL given to privateDatabase names no database.\nAdd its name, as in ${address.scheme}://localhost/app_test.`,
    );
  const option = ['database', 'dbname', 'db'].find((name) => optionOf(address, name) !== undefined);
  if (option) {
    throw new FixturesmithError(
      `The URL given to privateDatabase has the option "${option}", which would lead tests to the source.\nName the database only in the URL's path.`,
    );
  }
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function urlOf({ scheme, login, hosts, database, options }: Address): string {
  return `${scheme}://${login}${hosts}/${encodeURIComponent(database)}${options.length > 0 ? '?' : ''}${options.join('&')}`;
}

/** Without the login and the options, which may hold secrets too. */
export function serverOf(address: Address): string {
  const port = optionOf(address, 'port');
  return `${address.scheme}://${optionOf(address, 'host') ?? address.hosts}${port ? `:${port}` : ''}`;
}

const nameOf = (option: string) => option.replace(/=.*/s, '').toLowerCase();

export function optionOf({ options }: Address, name: string): string | undefined {
  const option = options.find((each) => nameOf(each) === name.toLowerCase());
  return option && decoded(option.slice(name.length + 1));
}

/** `unwanted` is matched against each `name=value`. */
export function withoutOptions(address: Address, unwanted: RegExp): Address {
  return { ...address, options: address.options.filter((option) => !unwanted.test(option)) };
}
