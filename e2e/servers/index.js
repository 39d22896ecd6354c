export { chromiumLaunchOptions } from './chromium.js';
export { freshMongoUri, startMongo, withMongo } from './mongo.js';
export { freshMysqlUrl, withMysql } from './mysql.js';
export { freshPostgresUrl, withPostgres } from './postgres.js';
export { freePort } from './process.js';
export { startServers } from './start.js';
