import { expect, test } from 'vitest';
import { freePort } from '../../../e2e/servers/index.js';
import { privateDatabase } from '../src/index.ts';
import './support.js';

test.for([
  [
    'postgresql://u:p%40ss@a:5432/app?sslmode=require&schema=my%20own',
    'postgresql://u:p%40ss@a:5432/*?sslmode=require&schema=my%20own',
  ],
  ['postgres:///app?host=/var/run/postgresql', 'postgres:///*?host=/var/run/postgresql'],
  ['postgres://app:app@app/app', 'postgres://app:app@app/*'],
  [
    'mysql://u:p@[::1]:3306/app?ssl={"rejectUnauthorized":true}',
    'mysql://u:p@[::1]:3306/*?ssl={"rejectUnauthorized":true}',
  ],
  ['mariadb://a/app', 'mariadb://a/*'],
  ['mongodb://a:1,b:2/app?replicaSet=rs&tls=true', 'mongodb://a:1,b:2/*?replicaSet=rs&tls=true'],
  ['mongodb://u:p@a/app?tls=true', 'mongodb://u:p@a/*?tls=true&authSource=app'],
  ['mongodb://u:p@a/app?authsource=admin', 'mongodb://u:p@a/*?authsource=admin'],
  ['mongodb://u@a/app?authMechanism=MONGODB-X509', 'mongodb://u@a/*?authMechanism=MONGODB-X509'],
  ['mongodb+srv://u:p@a.example.com/app?w=majority', 'mongodb+srv://u:p@a.example.com/*?w=majority'],
])('%s keeps all but its database', ([source, expected]) => {
  const { url } = privateDatabase(source);
  expect(url.replace(/app_copy_\w+/, '*')).toBe(expected);
  expect([privateDatabase(source).url, privateDatabase(url).url]).toEqual([url, url]);
});

test.for([
  [undefined, 'got undefined. Is the variable set?'],
  ['', 'got an empty string'],
  [new URL('postgres://u:hunter2@a/app'), 'got an object'],
  ['host=a password=hunter2', 'not a URL'],
  ['file:./hunter2.db', 'not a URL'],
  [
    'sqlserver://a;password=hunter2',
    'cannot copy a "sqlserver" database.\nPass a URL that begins with one of: postgres://',
  ],
  ['mongodb://u:hunter2@a', 'names no database'],
  ['postgres://u:hunter2/3@a/app', 'Percent-encode'],
  ['postgres://u:hunter2?3@a/app', 'Percent-encode'],
  ['postgres://u:hunter2@a/app?dbname=app', 'would lead tests to the source'],
])('%s is refused, without its password', ([url, message]) => {
  expect(() => privateDatabase(url)).toThrow(message);
  expect(() => privateDatabase(url)).not.toThrow('hunter2');
});

test.for(['postgres', 'mysql', 'mongodb'])(
  'a %s server that is down is named, without the password',
  async (scheme) => {
    const server = `127.0.0.1:${await freePort()}`;
    const options = scheme === 'mongodb' ? '?serverSelectionTimeoutMS=50' : '';
    const { message } = await privateDatabase(`${scheme}://u:hunter2@${server}/app${options}`)
      .open()
      .catch((error) => error);
    expect(message).toMatch(
      new RegExp(`^Could not make the private database "app_copy_\\w+" on ${scheme}://${server}: .*ECONNREFUSED`),
    );
    expect(message).not.toContain('hunter2');
  },
);
